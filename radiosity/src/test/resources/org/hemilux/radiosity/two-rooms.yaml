# Two rooms on one floor, joined by a doorway in a wall with no thickness. Only the first has a lamp.
cameras:
  lit: {eye: [0.3, 1.6, 3.7], at: [3.5, 0.9, 1], fov: 65}
  dim: {eye: [7.7, 1.6, 3.7], at: [4.2, 0.9, 1.2], fov: 65}
  cupboard: {eye: [2.9, 1.2, 0.45], at: [2.5, 0, 0.3], fov: 120}
materials:
  plaster: {diffuse: 0.75}
  wood: {diffuse: [0.5, 0.3, 0.15]}
  blue: {diffuse: [0.15, 0.25, 0.6]}
objects:
  - {name: shell, box: {min: [0, 0, 0], max: [8, 2.6, 4]}, material: plaster}
  - name: partition
    material: {diffuse: [0.7, 0.55, 0.4]}
    group:
      - quad: {corners: [[4.3, 0, 0], [4.3, 2.6, 0], [4.3, 2.6, 1.7], [4.3, 0, 1.7]]}
      - quad: {corners: [[4.3, 0, 2.6], [4.3, 2.6, 2.6], [4.3, 2.6, 4], [4.3, 0, 4]]}
      - quad: {corners: [[4.3, 2, 1.7], [4.3, 2.6, 1.7], [4.3, 2.6, 2.6], [4.3, 2, 2.6]]}
  - name: lamp
    quad: {center: [2, 2.59, 2.2], size: [0.6, 0.6], normal: [0, -1, 0]}
    material: {emission: [3000, 2800, 2400]}
  - name: cupboard  # four sides and a lid, standing open-bottomed on the floor
    material: wood
    mesh:
      vertices: [[-0.5, 0, -0.25], [0.5, 0, -0.25], [0.5, 0, 0.25], [-0.5, 0, 0.25],
                 [-0.5, 1.8, -0.25], [0.5, 1.8, -0.25], [0.5, 1.8, 0.25], [-0.5, 1.8, 0.25]]
      faces: [[0, 4, 5, 1], [1, 5, 6, 2], [2, 6, 7, 3], [3, 7, 4, 0], [4, 7, 6, 5]]
    rotate: [0, 11, 0]
    translate: [2.7, 0, 0.45]
  - name: table
    material: wood
    group:
      - box: {min: [-0.6, 0.7, -0.4], max: [0.6, 0.74, 0.4]}
      - box: {min: [-0.55, 0, -0.35], max: [-0.5, 0.7, -0.3]}
        repeat: [{count: 2, translate: [1.05, 0, 0]}, {count: 2, translate: [0, 0, 0.65]}]
    rotate: [0, -20, 0]
    translate: [2.3, 0, 2.3]
  - {name: ball, sphere: {center: [3.5, 0.3, 3.2], radius: 0.3}, material: blue}
  - {name: picture, quad: {center: [1.2, 1.5, 0.005], size: [0.9, 0.6], normal: [0, 0, 1]}, material: blue}
  - {name: chest, box: {min: [5.2, 0, 0], max: [6.4, 0.6, 0.6]}, material: blue}
  - {name: pillar, cylinder: {base: [5.8, 0, 2.7], top: [5.8, 2.6, 2.7], radius: 0.15}, material: plaster}
