title: What makes a fin efficient or effective
exams: [gate, ese, ssc]
difficulty: medium
level: direct
family: fin-effectiveness
text: >
  A straight fin of uniform section has an insulated tip and is hotter than the fluid around it. Its
  conductivity $k$ and the heat transfer coefficient $h$ are uniform. Where one quantity is changed,
  the others stay the same.
statements:
  about: the fin
  right:
    - {text: Making it longer lowers its efficiency., why: 'The ratio $\tanh(mL)/(mL)$ falls as $L$ grows.', tag: length}
    - {text: Making it longer raises its effectiveness., why: 'Its heat loss grows as $\tanh mL$, while its root area is unchanged.', tag: length}
    - {text: A higher $k$ raises its efficiency., why: 'A better conductor keeps more of the fin near the base temperature, so the loss is nearer the ideal.', tag: k}
    - {text: A higher $h$ lowers its effectiveness., why: The loss from the bare wall grows faster with $h$ than that from the fin., tag: h}
    - {text: Its temperature gradient is steepest at the base., why: All the heat that it loses passes through the base., tag: gradient}
    - {text: Its efficiency does not depend on the base temperature., why: The actual and the ideal loss are both proportional to the excess at the base., tag: base}
    - {text: The ratio of its effectiveness to its efficiency is its side area over its cross-section., why: 'The efficiency divides the loss by $hPL\theta_b$ and the effectiveness divides it by $hA_c\theta_b$, so their ratio is $PL/A_c$.', tag: ratio}
  wrong:
    - {text: Making it longer raises its efficiency., why: 'The added length is cooler than the rest, so the efficiency falls.', tag: length}
    - {text: Doubling its length doubles its heat loss., why: 'The loss grows as $\tanh mL$, less than in proportion.', tag: length}
    - {text: A higher $k$ lowers the temperature of its tip., why: A better conductor keeps the tip nearer to the base temperature., tag: k}
    - {text: A higher $h$ raises its effectiveness., why: 'A higher $h$ cools the fin, so its loss grows more slowly than that from the bare wall, and the effectiveness falls.', tag: h}
    - {text: A higher $h$ raises its efficiency., why: 'A higher $h$ raises $mL$ and cools the fin, so the efficiency falls.', tag: h}
    - {text: Its temperature falls linearly from the base to the tip., why: 'Heat leaves through the sides, so the gradient falls to zero at the tip.', tag: gradient}
    - {text: Its effectiveness is proportional to the excess temperature at its base., why: The excess cancels in the ratio of the two heat losses., tag: base}
    - {text: Its effectiveness is its heat loss over the loss it would have if wholly at the base temperature., why: That ratio is the efficiency; effectiveness compares the loss with that from the base area without the fin., tag: ratio}
solution: |
  A fin of perimeter $P$, section $A_c$ and length $L$, with an excess temperature $\theta_b$ at its base, has
  $m = \sqrt{hP/(kA_c)}$ and loses
  $Q = \sqrt{hPkA_c}\,\theta_b\tanh mL$. Its efficiency and effectiveness are

  $$\eta = \frac{Q}{hPL\theta_b} = \frac{\tanh mL}{mL}, \qquad \varepsilon = \frac{Q}{hA_c\theta_b} = \eta\,\frac{PL}{A_c}$$
