title: How friction loss depends on diameter
exams: [gate, ese, ssc]
difficulty: easy
level: direct
givens:
  factor: {of: [2, 3]}
  regime: {of: [laminar, turbulent]}
let:
  square: factor^2
  cube: factor^3
  fourth: factor^4
  fifth: factor^5
text: >
  A pipe is replaced by one of the same length whose diameter is $1/{{ factor }}$ of the first. The liquid is the same,
  and the flow in both is fully developed and
  {% if regime == 'laminar' %}laminar{% else %}turbulent, with the same friction factor{% endif %}.
pools:
  - prompt: For the same discharge, the head lost to friction is multiplied by
    when: regime == 'laminar'
    right: ['{{ fourth }}']
    solution: At the same discharge $V = 4Q/(\pi D^2) \propto 1/D^2$, so $h_f \propto 1/D^4$ and the factor is ${{ factor }}^4 = {{ fourth }}$.
    wrong:
      - {text: '{{ fifth }}', why: 'That holds the friction factor constant; in laminar flow it is $64/Re$.'}
      - {text: '{{ square }}', why: That is for the same mean velocity.}
      - {text: '{{ cube }}', why: That is the rise in the wall shear stress.}
      - {text: '{{ factor }}', why: That keeps both the velocity and the friction factor unchanged.}
      - {text: '1', why: The loss depends on the diameter as well as the discharge.}
  - prompt: For the same mean velocity, the head lost to friction is multiplied by
    when: regime == 'laminar'
    right: ['{{ square }}']
    solution: At the same velocity $h_f \propto 1/D^2$, so the factor is ${{ factor }}^2 = {{ square }}$.
    wrong:
      - {text: '{{ fifth }}', why: That is for the same discharge and a constant friction factor.}
      - {text: '{{ fourth }}', why: That is for the same discharge.}
      - {text: '{{ cube }}', why: 'The friction factor and $L/D$ each bring one power of the diameter, making two.'}
      - {text: '{{ factor }}', why: 'That holds the friction factor constant; in laminar flow it is $64/Re$.'}
      - {text: '1', why: The loss depends on the diameter as well as the velocity.}
  - prompt: For the same discharge, the head lost to friction is multiplied by
    when: regime == 'turbulent'
    right: ['{{ fifth }}']
    solution: At the same discharge $V = 4Q/(\pi D^2) \propto 1/D^2$, so $h_f \propto 1/D^5$ and the factor is ${{ factor }}^5 = {{ fifth }}$.
    wrong:
      - {text: '{{ fourth }}', why: 'That is the rise in the velocity head alone; $L/D$ rises too.'}
      - {text: '{{ square }}', why: That is the rise in the velocity.}
      - {text: '{{ cube }}', why: 'The loss goes as the square of the velocity, not its first power.'}
      - {text: '{{ factor }}', why: That is for the same mean velocity.}
      - {text: '1', why: The loss depends on the diameter as well as the discharge.}
  - prompt: For the same mean velocity, the head lost to friction is multiplied by
    when: regime == 'turbulent'
    right: ['{{ factor }}']
    solution: At the same velocity $h_f \propto 1/D$, so the factor is {{ factor }}.
    wrong:
      - {text: '{{ fifth }}', why: That is for the same discharge.}
      - {text: '{{ fourth }}', why: That is for laminar flow at the same discharge.}
      - {text: '{{ square }}', why: 'That is for laminar flow, where the friction factor changes too.'}
      - {text: '{{ cube }}', why: 'With $V$ and $f$ fixed, the diameter enters once, through $L/D$.'}
      - {text: '1', why: 'The ratio $L/D$ rises even though the velocity does not.'}
solution: >
  By the Darcy–Weisbach equation, the loss is $h_f = fLV^2/(2gD)$.
  {% if regime == 'laminar' %}In laminar flow $f = 64\nu/(VD)$, so $h_f \propto V/D^2$.{% else %}With $f$ constant,
  $h_f \propto V^2/D$.{% endif %}
