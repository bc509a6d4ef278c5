title: Shape of the shear stress over a section
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
pools:
  - prompt: Which one of the following shows the transverse shear stress over the depth of a symmetric I-section with its web vertical?
    figure: strength.sections.shear_stress_option
    right:
      - {variant: I}
    wrong:
      - {variant: rectangle, why: One unbroken parabola belongs to a section without steps in its width.}
      - {variant: T, why: One jump belongs to a T-section.}
      - {variant: cross, why: The stress drops at mid-depth only if the section is wider there.}
    solution: |
      The web is much narrower than the flanges, so the stress jumps up on entering it from either side, and peaks
      at mid-depth.
  - prompt: Which one of the following shows the transverse shear stress over the depth of a T-section with its flange on top?
    figure: strength.sections.shear_stress_option
    right:
      - {variant: T}
    wrong:
      - {variant: rectangle, why: The stress must jump where the width changes.}
      - {variant: I, why: Two jumps need two flanges.}
      - {variant: cross, why: The stress drops at mid-depth only if the section is wider there.}
    solution: |
      The width changes once, so there is one jump, from the flange up to the web.
  - prompt: Which one of the following shows the transverse shear stress over the depth of a section shaped like a plus sign?
    figure: strength.sections.shear_stress_option
    right:
      - {variant: cross}
    wrong:
      - {variant: rectangle, why: The stress must jump where the width changes.}
      - {variant: I, why: The stress falls where the section widens; it does not rise.}
      - {variant: T, why: 'The width changes at two levels, so there are two jumps.'}
    solution: |
      The section is widest in the middle, so the stress drops on entering the horizontal arms.
solution: |
  The shear stress is $\tau = VQ/(Ib)$. The first moment $Q$ varies smoothly and is zero at the top and bottom. So the
  stress jumps up wherever the width $b$ steps down, and drops wherever it steps up.
