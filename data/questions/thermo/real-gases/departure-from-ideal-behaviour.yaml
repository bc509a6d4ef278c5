title: How real gases depart from the ideal
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: real gases
  right:
    - {text: Every gas approaches ideal behaviour as its pressure tends to zero., why: The molecules are then far apart.,
      tag: ideal}
    - {text: Gases at the same reduced pressure and temperature have nearly the same $Z$., why: That is the principle of corresponding
        states., tag: states}
    - {text: 'At the Boyle temperature, $Z$ stays close to 1 over a range of low pressures.', why: The second virial coefficient
        is zero there., tag: boyle}
    - {text: The Joule–Thomson coefficient is zero on the inversion curve., why: The curve separates the states in which throttling cools a gas from those in which it heats it., tag: inversion}
    - {text: The van der Waals constant $a$ allows for attraction between molecules., why: The constant $b$ allows for their
        volume., tag: waals}
  wrong:
    - {text: A gas is most nearly ideal close to its critical point., why: There $Z$ is only about 0.3., tag: ideal}
    - {text: Gases at the same pressure and temperature always have the same $Z$., why: The reduced values must be the same.,
      tag: states}
    - {text: The compressibility factor of a gas can never exceed 1., why: It does at high pressure., tag: boyle}
    - {text: A gas above its maximum inversion temperature cools on throttling., why: 'It warms, as hydrogen does at room
        temperature.', tag: inversion}
    - {text: The van der Waals constant $b$ allows for attraction between molecules., why: It allows for their volume., tag: waals}
solution: |
  The compressibility factor $Z = pv/RT$ tends to 1 at low pressure, and is nearly the same function of reduced pressure and temperature for all gases.
