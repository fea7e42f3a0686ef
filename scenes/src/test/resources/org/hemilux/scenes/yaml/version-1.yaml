# Uses every key of version 1. Scenes like this exist, so it must go on loading with the same meaning.
version: 1
cameras:
  front: {eye: [0, 3, 9], at: [0, 0.5, 0], up: [0, 1, 0], fov: 35, lens-radius: 0.02, focus: 9}
  plan: {eye: [0, 20, 0], up: [0, 0, -1], orthographic: 12}
background: "#8080ff"

materials:
  classic: {model: phong, ambient: 0.1, diffuse: [0.6, 0.3, 0.1], specular: 0.3, exponent: 50, mirror: 0.2}
  gold: {specular: gold, roughness: 0.3}
  painted: {diffuse: {spectrum: paint.csv, column: red, scale: 0.01}, metallic: 0.25, one-sided: true}
  glass: {transmission: 0.9, filter: [1, 0.9, 0.9], ior: diamond, abbe: 55, absorption: [2, 0, 0], fresnel: true}
  film: {transmission: 1, thin: true, opacity: 0.8, cutout: 0.5}
  sign: {diffuse: {spectrum: [[400, 0.5], [700, 0.5]]}, unlit: true}
  lamp: {emission: {blackbody: 3000, luminance: 20}}
  mapped:
    bump-scale: 2
    textures:
      emission: {checker: [0, d65], frequency: [4, 2], rotate: 90, offset: [0.5, 0]}
      diffuse: {image: leaf.png, wrap: [clamp, mirror], smooth: false}
      specular: {noise: [0, 0.1], frequency: 3, octaves: 2}
      roughness: {image: leaf.png, part: green}
      metallic: leaf.png
      transmission: leaf.png
      opacity: leaf.png
      bump: leaf.png
      normal: leaf.png

objects:
  - {name: floor, quad: {center: [0, 0, 0], size: [12, 8], normal: [0, 1, 0]}, material: mapped}
  - {name: sign, quad: {corners: [[-1, 2, -3], [1, 2, -3], [1, 3, -3], [-1, 3, -3]]}, material: sign}
  - {name: ball, sphere: {center: [-3, 1, 0], radius: 0.5}, material: glass}
  - {name: crate, box: {center: [0, 0.5, 0], size: 1}, material: classic, scale: [1, 2, 1], rotate: [0, 90, 0], translate: [3, 0, 0]}
  - {name: slab, box: {min: [0, 0, 2], max: [1, 0.1, 3]}, material: painted, matrix: [[1, 0.5, 0, 0], [0, 1, 0, 0], [0, 0, 1, 1]]}
  - {name: plate, disc: {center: [-2, 1, 2], radius: 0.5, normal: [0, 0, 1]}, material: film}
  - name: tower
    material: gold
    group:
      - cylinder: {base: [0, 0, 0], top: [0, 1, 0], radius: 0.3, caps: false}
      - {cone: {base: [0, 1, 0], top: [0, 2, 0], radius: 0.4, top-radius: 0.1, caps: true}, material: lamp}
    repeat: {count: 2, scale: 0.5, rotate: {axis: [0, 1, 0], angle: 45}, matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], translate: [1, 0, 0]}
  - name: tent
    mesh:
      vertices: [[4, 0, 2], [5, 0, 2], [4.5, 1, 2.5], [4.5, 0, 3]]
      faces: [[0, 3, 2], [3, 1, 2]]
      uvs: [[0, 0], [1, 0], [0.5, 1], [0.5, 0]]
      colours: [[1, 0, 0], [0, 1, 0], [0, 0, 1], 1]
    normals: {average: area, crease: 170}
  - {file: part.yaml, materials: {paint: gold}, lights: false}

lights:
  - point: {position: [0, 4, 0], intensity: 10, colour: [1, 0.5, 0.25], specular: 0.5, attenuation: [1, 0, 1], capped: true, range: 50}
  - spot: {position: [3, 4, 3], at: [3, 0, 0], angle: 30, inner-angle: 20, exponent: 2, intensity: 20, specular: 0, capped: false, range: 20}
  - spot: {position: [-3, 4, 0], aim: [0, -1, 0], colour: 0.5, attenuation: inverse-square}
  - ies: {file: downlight.ies, position: [0, 3, 2], aim: [0, -1, 0], along: [0, 0, 1], multiplier: 0.01, colour: d65}
  - ies: {file: downlight.ies, position: [0, 3, 2], at: [0, 3, 0], multiplier: 0.01}
  - distant: {aim: [1, -2, -1], irradiance: 0.5, colour: 1, specular: 0}
  - headlight: {irradiance: 0.1, colour: 1, specular: 0}
  - ambient: {radiance: 0.02, colour: [1, 1, 0.5]}
  - hemisphere: {sky: 0.1, ground: 0.02, up: [0, 1, 0]}
  - environment: {file: leaf.png, multiplier: 0.1, colour: 1, radiance-units: false}
    rotate: [0, 90, 0]
  - area: {quad: {normal: [0, -1, 0]}, radiance: 4, colour: [1, 1, 0.5]}
    name: panel
    scale: 0.5
    matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]
    translate: [0, 5, 0]
    repeat: [{count: 2, translate: [1, 0, 0]}, {count: 2, translate: [0, 0, 1]}]
  - area: {disc: {center: [2, 5, 0], radius: 0.2, normal: [0, -1, 0]}, radiance: 4}
  - area: {sphere: {center: [-2, 5, 0], radius: 0.2}, radiance: 4}

render:
  method: whitted
  size: [320, 240]
  spp: 4
  seed: 7
  camera: front
  depth: 6
  cutoff: 0.01
  model: blinn
  terms: [emission, diffuse]
  shading: phong
  draw: fill
  visibility: z-buffer
  shadows: rays
  transparency: filtered
  quality: draft
  solver: progressive
  form-factors: hemicube
  hemicube: 64
  bounces: 2
  exposure: -1.5
  tone-map: filmic
  white-balance: 5000
  spectral: 8
  denoise: false
  filter: tent
  clamp: 10
