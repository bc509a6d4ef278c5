title: Facts on thermal radiation
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  If the absolute temperature of a black body is doubled, its emissive power is multiplied by:
    '16': It varies as the fourth power.
    '2': It is not linear in temperature.
    '4': It varies as the fourth power, not the square.
    '32': That is the change in the peak of the spectrum.
  Which law says that the wavelength of peak emission varies inversely as the temperature?:
    Wien's law: The product is 2898 µm·K.
    Kirchhoff's law: It equates emissivity and absorptivity.
    Lambert's law: It gives the variation with direction.
    Beer's law: It gives the absorption along a path.
  An opaque surface has an absorptivity of 0.3. Its reflectivity is:
    '0.7': Nothing is transmitted.
    '0.3': That is the share absorbed.
    '0': Only a black surface reflects nothing.
    '1': Part is absorbed.
  The best laboratory approximation to a black body is a:
    small hole in a large cavity: Almost nothing that enters gets out.
    polished plate of silver: It reflects nearly everything.
    clear sheet of glass: It transmits light.
    layer of still dry air: It is nearly transparent.
  The view factor of a convex surface to itself is:
    '0': No ray from it can strike it.
    '1': That holds inside a closed cavity.
    '0.5': It cannot see any of itself.
    its emissivity: A view factor is purely geometric.
  Which gas absorbs and emits thermal radiation strongly?:
    Carbon dioxide: Its molecule has infrared bands.
    Nitrogen: Symmetric diatomic gases are transparent.
    Oxygen: Symmetric diatomic gases are transparent.
    Argon: Monatomic gases are transparent.
  The total radiation leaving unit area of a surface in unit time is its:
    radiosity: It includes emission and reflection.
    irradiation: That is the radiation arriving.
    emissive power: That leaves out reflection.
    emissivity: That is a ratio.
  The emissive power of a diffuse surface is its intensity multiplied by:
    $\pi$: The cosine weighting halves the hemisphere's solid angle.
    $2\pi$: That leaves out the cosine.
    $4\pi$: That is the solid angle of a sphere.
    $1/\pi$: The ratio is the other way round.
  Three shields are put between two large plates, and all surfaces have one emissivity. The heat flow falls to:
    one-quarter: There are four equal gaps in series.
    one-third: Three shields make four gaps.
    one-eighth: The resistances add; they do not multiply.
    one-sixth: Three shields make four gaps.
  Ordinary window glass is:
    clear to sunlight but opaque to long waves: It absorbs beyond about 3 µm.
    opaque to sunlight but clear to long waves: It passes visible light.
    clear to radiation of every wavelength: It absorbs the far infrared.
    opaque to radiation of every wavelength: It passes visible light.
