# A chart of materials on six steps, in a studio. From the top: gold and then plastic, each from
# polished to matt; layers; textures and bumps; translucent bodies; and glass.
version: 1
camera: {eye: [0, 15.5, 32], at: [0, 4.2, -5.2], fov: 22}
render: {method: path, size: 640x520, spp: 32, denoise: true, exposure: 0, clamp: 8}

materials:
  step: {diffuse: [0.07, 0.075, 0.085]}
  tiles:
    textures:
      diffuse: {checker: [0.1, 0.6], frequency: 60}

objects:
  - {name: floor, quad: {size: 60}, material: tiles}
  - {name: backdrop, quad: {center: [0, 10, -13.8], size: [60, 20], normal: [0, 0, 1]}, material: step}
  - name: steps
    material: step
    box: {min: [-30, 0, -3.8], max: [30, 1.5, -1.4]}
    repeat: {count: 5, translate: [0, 1.5, -2.4]}

  - name: gold
    translate: [0, 8.5, -12.2]
    group:
      - {sphere: &a {center: [-6.5, 0, 0]}, material: {specular: gold, roughness: 0}}
      - {sphere: &b {center: [-3.9, 0, 0]}, material: {specular: gold, roughness: 0.15}}
      - {sphere: &c {center: [-1.3, 0, 0]}, material: {specular: gold, roughness: 0.3}}
      - {sphere: &d {center: [1.3, 0, 0]}, material: {specular: gold, roughness: 0.45}}
      - {sphere: &e {center: [3.9, 0, 0]}, material: {specular: gold, roughness: 0.6}}
      - {sphere: &f {center: [6.5, 0, 0]}, material: {specular: gold, roughness: 0.8}}

  - name: plastic
    translate: [0, 7, -9.8]
    group:
      - {sphere: *a, material: {diffuse: &red [0.55, 0.025, 0.02], roughness: 0}}
      - {sphere: *b, material: {diffuse: *red, roughness: 0.15}}
      - {sphere: *c, material: {diffuse: *red, roughness: 0.3}}
      - {sphere: *d, material: {diffuse: *red, roughness: 0.45}}
      - {sphere: *e, material: {diffuse: *red, roughness: 0.6}}
      - {sphere: *f, material: {diffuse: *red, roughness: 0.8}}

  - name: layered
    translate: [0, 5.5, -7.4]
    group:
      - sphere: *a  # brushed aluminium
        material: {diffuse: aluminium, metallic: 1, roughness: 0.2, anisotropy: {strength: 0.6, rotation: 90}}
      - sphere: *b  # car paint
        material: {diffuse: [0.02, 0.12, 0.55], metallic: 0.8, roughness: 0.5, clearcoat: 1}
      - sphere: *c  # velvet
        material: {diffuse: [0.08, 0.005, 0.05], sheen: {colour: [1, 0.4, 0.8], roughness: 0.5}}
      - sphere: *d  # titanium under its oxide
        material:
          {diffuse: titanium, metallic: 1, roughness: 0.25, iridescence: {ior: 2.2, min-thickness: 60, thickness: 260},
           textures: {iridescence-thickness: {noise: [0, 1], frequency: 0.8, octaves: 1}}}
      - sphere: *e  # varnished wood
        material: {coated: true, roughness: 0.1, textures: {diffuse: {noise: [[0.08, 0.02, 0], [0.85, 0.55, 0.2]], frequency: [1, 12, 1]}}}
      - sphere: *f  # copper, partly under verdigris
        material:
          {conductor: {eta: [0.2, 0.92, 1.1], k: [3.91, 2.45, 2.14]}, roughness: 0.25, mix: {material: {diffuse: [0.1, 0.42, 0.33]}},
           textures: {mix: {noise: [0, 1], frequency: 2, octaves: 5}}}

  - name: textured
    translate: [0, 4, -5]
    group:
      - sphere: *a  # chequered enamel
        material: {roughness: 0.2, textures: {diffuse: {checker: [0.8, [0.02, 0.08, 0.3]], frequency: [12, 6]}}}
      - sphere: *b  # jade
        material: {roughness: 0.1, textures: {diffuse: {noise: [[0, 0.08, 0.03], [0.3, 0.7, 0.45]], frequency: 2.5, octaves: 6}}}
      - sphere: *c  # wood
        material: {roughness: 0.35, textures: {diffuse: {noise: [[0.08, 0.02, 0], [0.65, 0.33, 0.1]], frequency: [1, 12, 1]}}}
      - sphere: *d  # hammered copper
        material: {specular: copper, roughness: 0.2, bump-scale: 10, textures: {bump: {noise: [0, 1], frequency: 5, octaves: 1}}}
      - sphere: *e  # silver, polished in squares
        material: {specular: silver, textures: {roughness: {checker: [0.1, 0.55], frequency: [12, 6]}}}
      - sphere: *f  # stucco
        material: {diffuse: [0.7, 0.66, 0.58], bump-scale: 45, textures: {bump: {noise: [0, 1], frequency: 5}}}

  - name: translucent
    translate: [0, 2.5, -2.6]
    group:
      - sphere: *a  # wax
        material: {diffuse: [0.9, 0.62, 0.3], subsurface: [0.3, 0.15, 0.06], roughness: 0.4}
      - sphere: *b  # milky glass
        material: {ior: glass, scattering: [1.5, 2.5, 4.5], absorption: 0.02}
      - sphere: *c  # smoke
        material: {scattering: 1, absorption: 0.1, asymmetry: 0.3}
      - sphere: *d  # a paper lantern
        material: {diffuse: [0.8, 0.75, 0.6], thin: true, diffuse-transmission: {colour: [0.9, 0.5, 0.2]}}
      - {sphere: {center: [1.3, -0.55, 0.1], radius: 0.2}, material: {emission: 12}}
      - sphere: *e  # a soap bubble
        material:
          {transmission: 1, thin: true, fresnel: true, ior: 1, roughness: 0, iridescence: {ior: 1.33, min-thickness: 200, thickness: 600},
           textures: {iridescence-thickness: {noise: [0, 1], frequency: 0.8, octaves: 2}}}
      - sphere: *f  # water with a bubble in it
        material: {transmission: 1, fresnel: true, ior: water, absorption: [0.5, 0.15, 0.05]}
      - {sphere: {center: [6.5, 0.1, 0.1], radius: 0.45}, material: {transmission: 1, fresnel: true, ior: 1}}

  - name: glass
    translate: [0, 1, 0.6]
    group:
      - {sphere: *a, material: &glass {transmission: 1, fresnel: true}}
      - {sphere: *b, material: {<<: *glass, roughness: 0.2}}
      - {sphere: *c, material: {<<: *glass, roughness: 0.45}}
      - {sphere: *d, material: {<<: *glass, absorption: [0.05, 0.4, 1.5]}}
      - {sphere: *e, material: {<<: *glass, absorption: [1.1, 0.15, 0.5]}}
      - {sphere: *f, material: {<<: *glass, absorption: [1.3, 0.5, 0.05], roughness: 0.3}}

lights:
  - area: {quad: {center: [-13, 18, 11], size: [14, 10], normal: [13, -15, -14]}, radiance: [10, 9.6, 9]}
  - area: {quad: {center: [20, 9, 8], size: [4, 14], normal: [-20, -6, -11]}, radiance: [4.5, 5, 6]}
  - hemisphere: {sky: 0.55, ground: 0.1}
