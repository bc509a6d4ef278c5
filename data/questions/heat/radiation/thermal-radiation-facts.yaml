title: Facts on thermal radiation
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  If the absolute temperature of a black body is doubled, its emissive power is multiplied by:
    '16': By the Stefan–Boltzmann law the emissive power is $\sigma T^4$, so doubling $T$ multiplies it by $2^4 = 16$.
    '2': It is not linear in temperature.
    '4': It varies as the fourth power, not the square.
    '32': That is the change in the peak of the spectrum.
  Which law says that the wavelength of peak emission varies inversely as the temperature?:
    Wien's law: Wien's law keeps the peak wavelength times the absolute temperature at 2898 µm·K, so a hotter body peaks at a shorter wavelength.
    Kirchhoff's law: It equates emissivity and absorptivity.
    Lambert's law: It gives the variation with direction.
    Beer's law: It gives the absorption along a path.
  An opaque surface has an absorptivity of 0.3. Its reflectivity is:
    '0.7': The absorbed, reflected and transmitted fractions add up to 1. An opaque surface transmits nothing, so it reflects 1 − 0.3 = 0.7.
    '0.3': That is the share absorbed.
    '0': Only a black surface reflects nothing.
    '1': Part is absorbed.
  The best laboratory approximation to a black body is a:
    small hole in a large cavity: A ray entering the hole is reflected many times and partly absorbed each time, so almost none of it gets out again.
    polished plate of silver: It reflects nearly everything.
    clear sheet of glass: It transmits light.
    layer of still dry air: It is nearly transparent.
  The view factor of a convex surface to itself is:
    '0': A view factor is the share of the radiation leaving that strikes the target. A convex surface curves away from all its own rays.
    '1': That holds inside a closed cavity.
    '0.5': It cannot see any of itself.
    its emissivity: A view factor is purely geometric.
  Which gas absorbs and emits thermal radiation strongly?:
    Carbon dioxide: Vibrations of its molecule shift electric charge, so it absorbs and emits infrared. Those of nitrogen and oxygen do not.
    Nitrogen: Symmetric diatomic gases are transparent.
    Oxygen: Symmetric diatomic gases are transparent.
    Argon: Monatomic gases are transparent.
  The total radiation leaving unit area of a surface in unit time is its:
    radiosity: 'Radiosity counts all that leaves, both emitted and reflected: $J = \varepsilon E_b + \rho G$ for an opaque surface with irradiation $G$.'
    irradiation: That is the radiation arriving.
    emissive power: That leaves out reflection.
    emissivity: That is a ratio.
  The emissive power of a diffuse surface is its intensity multiplied by:
    $\pi$: The projected area falls as $\cos\theta$, so adding the intensity over the hemisphere's $2\pi$ steradians gives only $\pi I$.
    $2\pi$: That leaves out the cosine.
    $4\pi$: That is the solid angle of a sphere.
    $1/\pi$: The ratio is the other way round.
  Three shields are put between two large plates, and all surfaces have one emissivity. The heat flow falls to:
    one-quarter: Three shields make four gaps in series, each with the resistance of the original gap, so the total resistance is four times as large.
    one-third: Three shields make four gaps.
    one-eighth: The resistances add; they do not multiply.
    one-sixth: Three shields make four gaps.
  Ordinary window glass is:
    clear to sunlight but opaque to long waves: Glass transmits up to about 3 µm, which covers most sunlight, but absorbs the much longer waves emitted by objects near room temperature.
    opaque to sunlight but clear to long waves: It passes visible light.
    clear to radiation of every wavelength: It absorbs the far infrared.
    opaque to radiation of every wavelength: It passes visible light.
