title: Laws of radiation and view factors
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: [black-body-laws, self-view-factor]
text: Diffuse surfaces exchange heat across a vacuum.
statements:
  about: thermal radiation
  right:
    - {text: Doubling the absolute temperature of a black surface halves the wavelength of its peak emission., why: 'By Wien''s law, $\lambda_{max}T$ is constant.', tag: wien}
    - {text: Doubling the absolute temperature of a black surface multiplies its emissive power by 16., why: 'It emits $\sigma T^4$.', tag: power}
    - {text: The emissivity of a grey surface is the same at all wavelengths., why: That defines a grey surface., tag: grey}
    - {text: The absorptivity and the reflectivity of an opaque surface add up to 1., why: It transmits nothing., tag: opaque}
    - {text: The view factor from a plane surface to itself is zero., why: No ray that leaves a plane meets it again directly., tag: self}
    - {text: The radiosity of a black surface equals its emissive power., why: It reflects nothing., tag: radiosity}
    - {text: The view factors from one surface to all the surfaces of its enclosure add up to 1., why: Everything that leaves it lands somewhere in the enclosure., tag: view}
  wrong:
    - {text: Doubling the absolute temperature of a black surface doubles the wavelength of its peak emission., why: 'By Wien''s law $\lambda_{max}T$ is constant, so the wavelength is halved.', tag: wien}
    - {text: Doubling the absolute temperature of a black surface multiplies its emissive power by 4., why: 'It emits $\sigma T^4$, so the factor is $2^4 = 16$.', tag: power}
    - {text: The spectral emissive power of a grey surface is the same at all wavelengths., why: Its emissivity is; its emission follows the shape of the black-body curve., tag: grey}
    - {text: The absorptivity and the transmissivity of an opaque grey surface add up to 1., why: It transmits nothing and reflects what it does not absorb., tag: opaque}
    - {text: The view factor from a concave surface to itself is zero., why: A concave surface sees part of itself., tag: self}
    - {text: The radiosity of a grey surface leaves out the radiation that it reflects., why: Radiosity is emission plus reflection., tag: radiosity}
    - {text: The view factor between two surfaces depends on their emissivities., why: For diffuse surfaces it depends on geometry alone., tag: view}
solution: |
  The radiation that leaves a surface depends on its temperature and its properties. The share that reaches
  another surface depends on geometry alone, and energy is conserved at each surface.
