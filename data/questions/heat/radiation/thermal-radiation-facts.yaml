title: Facts on thermal radiation
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  If the absolute temperature of a black body is doubled, its emissive power is multiplied by:
    '16': By the Stefan–Boltzmann law the emissive power is $\sigma T^4$, so doubling $T$ multiplies it by $2^4 = 16$.
    '2': This takes the emissive power as proportional to $T$; it varies as $T^4$.
    '4': It varies as the fourth power, not the square.
    '32': 'The factor $2^5$ applies to the peak of the spectral emissive power, not to the total.'
  Which law says that the wavelength of peak emission varies inversely as the temperature?:
    Wien's law: Wien's law keeps the peak wavelength times the absolute temperature at 2898 µm·K, so a hotter body peaks at a shorter wavelength.
    Kirchhoff's law: Kirchhoff's law equates emissivity and absorptivity.
    Lambert's law: Lambert's cosine law gives the variation of emission with direction.
    Beer's law: Beer's law gives the absorption of radiation along a path through a medium.
  An opaque surface has an absorptivity of 0.3. Its reflectivity is:
    '0.7': The absorbed, reflected and transmitted fractions add up to 1. An opaque surface transmits nothing, so it reflects 1 − 0.3 = 0.7.
    '0.3': This is the fraction absorbed; the remainder is reflected.
    '0': Only a black surface reflects nothing.
    '1': A reflectivity of 1 would leave nothing to be absorbed.
  The best laboratory approximation to a black body is a:
    small hole in a large cavity: A ray entering the hole is reflected many times and partly absorbed each time, so almost none of it gets out again.
    polished plate of silver: 'Polished silver reflects nearly all radiation, whereas a black body absorbs all.'
    clear sheet of glass: Glass transmits most visible light instead of absorbing it.
    layer of still dry air: 'Dry air is nearly transparent, and absorbs almost no radiation.'
  The view factor of a convex surface to itself is:
    '0': A view factor is the share of the radiation leaving that strikes the target. A convex surface curves away from all its own rays.
    '1': 'A value of 1 holds for the inside of a closed cavity, which sees only itself.'
    '0.5': A value of 0.5 holds for the inside of a hemisphere; a convex surface sees no part of itself.
    its emissivity: A view factor is purely geometric.
  Which gas absorbs and emits thermal radiation strongly?:
    Carbon dioxide: Vibrations of its molecule shift electric charge, so it absorbs and emits infrared. Those of nitrogen and oxygen do not.
    Nitrogen: 'Nitrogen is a symmetric diatomic gas, and so is practically transparent to thermal radiation.'
    Oxygen: 'Oxygen is a symmetric diatomic gas, and so is practically transparent to thermal radiation.'
    Argon: 'Argon is monatomic, so it has no molecular vibration by which to absorb infrared radiation.'
  The total radiation leaving unit area of a surface in unit time is its:
    radiosity: 'Radiosity counts all that leaves, both emitted and reflected: $J = \varepsilon E_b + \rho G$ for an opaque surface with irradiation $G$.'
    irradiation: 'Irradiation is the radiation arriving at unit area, not that leaving it.'
    emissive power: 'Emissive power counts only the emitted radiation, and leaves out the reflected part.'
    emissivity: Emissivity is the dimensionless ratio of the emission to that of a black body.
  The emissive power of a diffuse surface is its intensity multiplied by:
    $\pi$: The projected area falls as $\cos\theta$, so adding the intensity over the hemisphere's $2\pi$ steradians gives only $\pi I$.
    $2\pi$: 'This is the solid angle of a hemisphere, without the factor $\cos\theta$ for the projected area.'
    $4\pi$: 'This is the solid angle of a whole sphere; a surface radiates into a hemisphere, with the factor $\cos\theta$.'
    $1/\pi$: This is inverted; it is the intensity that equals the emissive power divided by $\pi$.
  Three shields are put between two large plates, and all surfaces have the same emissivity. The heat flow falls to:
    one-quarter: Three shields make four gaps in series, each with the resistance of the original gap, so the total resistance is four times as large.
    one-third: 'This uses $1/n$ for $n$ shields; they make $n + 1$ gaps, so the factor is $1/(n + 1)$.'
    one-eighth: 'This halves the flow for each shield; resistances in series add, giving $1/(n + 1)$ for $n$ shields.'
    one-sixth: This counts only the six faces of the shields; with the plates there are eight faces against two before.
  Ordinary window glass is:
    clear to sunlight but opaque to long waves: Glass transmits up to about 3 µm, which covers most sunlight, but absorbs the much longer waves emitted by objects near room temperature.
    opaque to sunlight but clear to long waves: This is the reverse of the truth; glass transmits visible light and absorbs the far infrared.
    clear to radiation of every wavelength: 'Glass absorbs the far infrared, which is why a greenhouse retains radiation.'
    opaque to radiation of every wavelength: Glass transmits visible light and the near infrared.
