title: Assertions and reasons on machining
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A soft grinding wheel is chosen for a hard workpiece.
    reason: A soft wheel releases its grains readily once they are blunt.
    answer: explains
    why: 'A hard workpiece blunts the grains quickly. A soft wheel sheds them and exposes sharp ones, so it does not glaze.'
  - assertion: Grinding needs more energy per unit volume than turning.
    reason: Abrasive grains take very thin chips at large negative rake angles.
    answer: explains
    why: 'With very thin chips and large negative rakes, much of the energy goes into ploughing and rubbing, which remove no metal.'
  - assertion: A larger nose radius reduces the height of the feed marks.
    reason: A larger nose radius increases the radial force on the work.
    answer: both-true
    why: 'A larger nose radius $R$ does raise the radial force, but the height of the feed marks, $f^2/(8R)$, falls for a purely geometric reason.'
  - assertion: A built-up edge tends to vanish at high cutting speeds.
    reason: The temperature at the rake face falls as the speed rises.
    answer: reason-false
    why: 'The temperature at the rake face rises with speed. This softens the built-up metal, so that the chip carries it away.'
  - assertion: The speed for minimum cost exceeds the speed for maximum output.
    reason: Tool life falls as the cutting speed rises.
    answer: assertion-false
    why: 'Tool life does fall with speed. But the cost criterion also counts the price of the edges, so it favours a longer life and a lower speed than that for maximum output.'
  - assertion: Grey cast iron is often machined dry.
    reason: Grey cast iron gives long, continuous chips.
    answer: reason-false
    why: 'Grey cast iron is brittle and gives short, discontinuous chips. It can be cut dry because its graphite acts as a lubricant.'
  - assertion: In turning, the chip is thinner than the uncut layer.
    reason: The chip is formed by plastic shear.
    answer: assertion-false
    why: 'The chip does form by plastic shear, but this makes it thicker and shorter than the uncut layer; the chip thickness ratio is less than one.'
