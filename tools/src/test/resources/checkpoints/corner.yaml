version: 1
camera: {eye: [0.5, 1.2, 2.5], at: [0.5, 0.3, 0.3], fov: 35}
materials:
  chalk: {diffuse: 0.8}
  glow: {emission: 10}
objects:
  - {name: floor, material: chalk, quad: {corners: [[0, 0, 0], [0, 0, 1], [1, 0, 1], [1, 0, 0]]}}
  - {name: wall, material: chalk, quad: {corners: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]}}
  - {name: lamp, material: glow, quad: {corners: [[0.3, 1, 0.3], [0.7, 1, 0.3], [0.7, 1, 0.7], [0.3, 1, 0.7]]}}
