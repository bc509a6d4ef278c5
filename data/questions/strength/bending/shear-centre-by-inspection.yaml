title: Shear centre found by inspection
exams: [gate, ese]
difficulty: medium
level: direct
family: shear-centre
givens:
  section:
    rows:
      - {shape: angle}
      - {shape: tee}
      - {shape: slit tube}
pools:
  - prompt: Which one of the following correctly shows the shear centre S of a thin-walled {{ shape }}?
    figure: strength.sections.shear_centre_option
    right:
      - {variant: 'true'}
    wrong:
      - {variant: centroid, why: 'That is the centroid, about which the shear flow has a moment.'}
      - {variant: outside, why: 'That point is off the line of action of the resultant shear flow, so a load through it would twist the section.'}
      - {variant: wall, why: 'The shear flow in the rest of the section has a moment about that point of the wall, so a load there would twist it.'}
solution: |
  The shear centre is the point about which the shear flow has no moment. {% if shape == 'slit tube' %}The flow runs
  round the wall in one sense, so its resultant lies outside the tube, at twice the radius from the centre on the side
  opposite the slit.{% else %}The flow in each straight leg acts along that leg, so the resultant passes through the
  point where the legs meet.{% endif %}
