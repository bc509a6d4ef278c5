title: How real gases depart from the ideal
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: real gases
  right:
    - {text: Every gas approaches ideal behaviour as its pressure tends to zero., why: 'At low pressure the molecules are far apart, so their own volume and their attraction are negligible.',
      tag: ideal}
    - {text: Gases at the same reduced pressure and temperature have nearly the same compressibility factor., why: 'By the principle of corresponding states, $Z$ is nearly the same function of $p/p_c$ and $T/T_c$ for all gases.', tag: states}
    - {text: 'At the Boyle temperature, the compressibility factor stays close to 1 over a range of low pressures.', why: 'At the Boyle temperature the effects of attraction and molecular volume cancel, so the isotherm leaves $Z = 1$ with zero slope.', tag: boyle}
    - {text: The Joule–Thomson coefficient is zero on the inversion curve., why: The curve separates the states in which throttling cools a gas from those in which it heats it., tag: inversion}
    - {text: The van der Waals constant $a$ allows for attraction between molecules., why: 'Attraction between molecules lowers the pressure on the walls by $a/v^2$, which the equation adds back to $p$.', tag: waals}
  wrong:
    - {text: A gas is most nearly ideal close to its critical point., why: 'The departure from ideal behaviour is very large at the critical point, where the compressibility factor is only about 0.3.', tag: ideal}
    - {text: Gases at the same pressure and temperature always have the same compressibility factor., why: 'Gases have different critical constants, and $Z$ is nearly the same only at equal reduced pressure and temperature.',
      tag: states}
    - {text: The compressibility factor of a gas can never exceed 1., why: 'At high pressure the volume of the molecules makes a gas harder to compress than an ideal one, so $Z$ exceeds 1.', tag: boyle}
    - {text: A gas above its maximum inversion temperature cools on throttling., why: 'Above that temperature the Joule–Thomson coefficient is negative, so the gas warms, as hydrogen does at room temperature.', tag: inversion}
    - {text: The van der Waals constant $b$ allows for attraction between molecules., why: The constant $b$ allows for the volume of the molecules; it is $a$ that allows for their attraction., tag: waals}
