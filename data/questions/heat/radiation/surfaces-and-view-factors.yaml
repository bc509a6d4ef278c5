title: Laws of radiation and view factors
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: [black-body-laws, self-view-factor]
text: Diffuse surfaces exchange heat across a vacuum.
statements:
  about: thermal radiation
  right:
    - {text: Doubling the absolute temperature of a black surface halves the wavelength of its peak emission., why: 'By Wien''s law $\lambda_{\max}T$ is constant, so doubling $T$ halves $\lambda_{\max}$.', tag: wien}
    - {text: Doubling the absolute temperature of a black surface multiplies its emissive power by 16., why: 'By the Stefan–Boltzmann law the emissive power is $\sigma T^4$, so the factor is $2^4 = 16$.', tag: power}
    - {text: The emissivity of a grey surface is the same at all wavelengths., why: A grey surface is defined as one that emits the same fraction of black-body radiation at every wavelength., tag: grey}
    - {text: The absorptivity and the reflectivity of an opaque surface add up to 1., why: 'The absorbed, reflected and transmitted fractions add up to 1, and an opaque surface transmits nothing.', tag: opaque}
    - {text: The view factor from a plane surface to itself is zero., why: No ray that leaves a plane meets it again directly., tag: self}
    - {text: The radiosity of a black surface equals its emissive power., why: 'Radiosity is emission plus reflection, and a black surface reflects nothing.', tag: radiosity}
    - {text: The view factors from one surface to all the surfaces of its enclosure add up to 1., why: 'All the radiation that leaves the surface must strike some surface of the enclosure, so the fractions add up to 1.', tag: view}
  wrong:
    - {text: Doubling the absolute temperature of a black surface doubles the wavelength of its peak emission., why: 'By Wien''s law $\lambda_{\max}T$ is constant, so the wavelength is halved.', tag: wien}
    - {text: Doubling the absolute temperature of a black surface multiplies its emissive power by 4., why: 'It emits $\sigma T^4$, so the factor is $2^4 = 16$.', tag: power}
    - {text: The spectral emissive power of a grey surface is the same at all wavelengths., why: It is the emissivity that is the same at all wavelengths; the emission follows the shape of the black-body curve., tag: grey}
    - {text: The absorptivity and the transmissivity of an opaque grey surface add up to 1., why: An opaque surface has zero transmissivity; it is the absorptivity and the reflectivity that add up to 1., tag: opaque}
    - {text: The view factor from a concave surface to itself is zero., why: 'Some of the radiation leaving a concave surface strikes the surface itself, so this view factor is above zero.', tag: self}
    - {text: The radiosity of a grey surface leaves out the radiation that it reflects., why: 'Radiosity is all the radiation that leaves a surface, both emitted and reflected.', tag: radiosity}
    - {text: The view factor between two surfaces depends on their emissivities., why: For diffuse surfaces it depends on geometry alone., tag: view}
