title: Choosing the fringes seen on a surface
exams: [gate, ese]
difficulty: medium
level: direct
text: >
  An optical flat is laid on a lapped surface and viewed in monochromatic light.
pools:
  - prompt: Which pattern appears if the surface is plane and the flat is slightly tilted?
    figure: manufacturing.gauging.fringe_option
    right:
      - {variant: plane}
    wrong:
      - {variant: cylinder, why: Unequal spacing means that the slope of the surface changes.}
      - {variant: sphere, why: Rings are the contours of a dome or a bowl.}
      - {variant: scratch, why: A local kink marks a groove or a ridge.}
    solution: |
      The gap is a uniform wedge, so the fringes are straight, parallel and equally spaced.
  - prompt: Which pattern appears if the surface is a convex cylinder that touches the flat along its middle line?
    figure: manufacturing.gauging.fringe_option
    right:
      - {variant: cylinder}
    wrong:
      - {variant: plane, why: Equal spacing needs a constant slope.}
      - {variant: sphere, why: The gap does not change along the axis of a cylinder.}
      - {variant: scratch, why: A local kink marks a groove or a ridge.}
    solution: |
      The gap grows as the square of the distance from the line of contact, so the fringes are straight and crowd
      together outwards.
  - prompt: Which pattern appears if the surface is a convex sphere that touches the flat at its centre?
    figure: manufacturing.gauging.fringe_option
    right:
      - {variant: sphere}
    wrong:
      - {variant: plane, why: 'Straight, equal fringes mark a plane wedge.'}
      - {variant: cylinder, why: Straight fringes need a gap that is constant in one direction.}
      - {variant: cone, why: 'Equally spaced rings need a constant slope, as on a cone.'}
    solution: |
      The gap grows as the square of the distance from the point of contact, so the fringes are rings that crowd
      together outwards.
  - prompt: Which pattern appears if the surface is plane except for one straight scratch, and the flat is slightly tilted?
    figure: manufacturing.gauging.fringe_option
    right:
      - {variant: scratch}
    wrong:
      - {variant: plane, why: 'The scratch deepens the gap locally, which shifts the fringes there.'}
      - {variant: cylinder, why: Unequal spacing means that the whole surface is curved.}
      - {variant: sphere, why: Rings are the contours of a dome or a bowl.}
    solution: |
      The wedge gives straight, equally spaced fringes. The gap is deeper at the scratch, so each fringe that
      crosses it has a kink.
solution: |
  Fringes are contours of the air gap. From one fringe to the next, the gap changes by half a wavelength.
