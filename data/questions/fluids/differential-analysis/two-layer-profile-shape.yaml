title: Velocity profile of two sheared layers
exams: [gate, ese]
difficulty: medium
level: direct
family: two-layer-flow
text: |
  Two immiscible liquid layers of equal thickness lie between a fixed lower plate and an upper plate that moves to the
  right. The flow is steady and laminar, with no pressure gradient.
pools:
  - prompt: The lower liquid is the more viscous. Which one of the following is the velocity profile?
    figure: fluids.option_plots.layer_velocity
    right:
      - variant: slow-interface
    wrong:
      - variant: fast-interface
        why: At one shear stress the more viscous liquid has the smaller change of velocity.
      - variant: straight
        why: One gradient in both layers would make the shear stress jump at the interface.
      - variant: jump
        why: The liquids do not slip on each other.
  - prompt: The upper liquid is the more viscous. Which one of the following is the velocity profile?
    figure: fluids.option_plots.layer_velocity
    right:
      - variant: fast-interface
    wrong:
      - variant: slow-interface
        why: At one shear stress the more viscous liquid has the smaller change of velocity.
      - variant: straight
        why: One gradient in both layers would make the shear stress jump at the interface.
      - variant: jump
        why: The liquids do not slip on each other.
solution: |
  The velocity and the shear stress $\mu\,du/dy$ are both continuous at the interface. Each layer has a straight
  profile, and most of the change in velocity takes place in the less viscous one.
