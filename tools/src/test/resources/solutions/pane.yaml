# A lamp above a solid pane. The files pane-N.hlx were solved from this, in version N of the format.
version: 1
cameras:
  main: {eye: [0, 0.8, 0], at: [0, 0, 0], up: [0, 0, -1], fov: 100}
objects:
  - {quad: {size: 4}, material: {diffuse: 0.5}}
  - box: {min: [-0.5, 1, -0.5], max: [0.5, 1.02, 0.5]}
    material: {diffuse: 0, transmission: 1, ior: 1.5}
lights:
  - point: {position: [0, 3, 0], intensity: 9}
render: {size: 32x32, spp: 1, quality: draft, hemicube: 16}
