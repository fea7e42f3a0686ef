# Uses every key for layers, mixtures and media.
medium: {absorption: 0.01, scattering: 0.05, asymmetry: 0.6}
materials:
  dust: {diffuse: 0.5}
objects:
  - sphere: {}
    material:
      conductor: {eta: [0.14, 0.37, 1.44], k: [3.98, 2.39, 1.6]}
      microfacets: beckmann
      anisotropy: {strength: 0.7, rotation: 45}
      iridescence: {weight: 0.5, ior: 2, thickness: 300, min-thickness: 50}
      mix: {material: dust, amount: 0.25}
  - quad: {}
    material:
      coated: true
      multiple-scattering: false
      f90: 0.8
      clearcoat: {weight: 0.5, roughness: 0.1, bump-scale: 2}
      sheen: [1, 0, 0]
      diffuse-transmission: {weight: 0.3, colour: 0.9}
      emits-both-sides: true
  - {box: {}, material: {scattering: 30, asymmetry: 0.7, ior: water, outer-ior: glass, priority: 2}}
  - {box: {}, material: {diffuse: 0.9, subsurface: [0.3, 0.2, 0.1]}}
  - quad: {}
    material:
      mix: {material: {diffuse: 1}}
      textures:
        specular-weight: leaf.png
        anisotropy: leaf.png
        clearcoat: leaf.png
        clearcoat-roughness: leaf.png
        clearcoat-normal: leaf.png
        sheen: leaf.png
        sheen-roughness: leaf.png
        iridescence: leaf.png
        iridescence-thickness: leaf.png
        diffuse-transmission: leaf.png
        diffuse-transmission-colour: leaf.png
        mix: {image: leaf.png, uv-set: 1}
  - {file: variants.gltf, variant: Night}
