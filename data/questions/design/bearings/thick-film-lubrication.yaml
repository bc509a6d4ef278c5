title: Thick-film lubrication and its two forms
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: What is thick-film lubrication? Explain its two forms, and compare their merits.
points:
  - heading: Meaning
    of:
      - text: A film of fluid keeps the two surfaces wholly apart.
        terms: [film, apart | separates | separated | no contact]
      - text: With no metal contact, the only resistance is the viscous drag of the fluid.
        terms: [viscous | viscosity | fluid friction | no metal]
  - heading: The two forms
    of:
      - text: 'Hydrodynamic: rotation drags oil into a narrowing wedge, which builds the pressure.'
        terms: [hydrodynamic, wedge | converging]
      - text: 'Hydrostatic: a pump supplies the oil under pressure.'
        terms: [hydrostatic, pump | external | externally]
  - heading: Merits
    of:
      - text: The hydrostatic bearing costs more, but carries heavy loads at low speed and does not rub at starting.
        terms: [cost | costs | costly | expensive | dearer, start | starting | low speed | rest]
solution: |
  In thick-film lubrication a film of fluid keeps the two surfaces wholly apart. There is no metal
  contact, so the only resistance is viscous drag, and wear is negligible.

  - **Hydrodynamic.** The loaded journal sits off centre. As it turns, it drags oil into the narrowing
    wedge between itself and the bush, and the pressure built up there carries the load. It is used
    in engines, turbines and pumps.
  - **Hydrostatic.** An external pump forces oil between the surfaces, and lifts the shaft even at
    rest. It is used in machine-tool spindles and ball mills.

  The hydrodynamic bearing is simple and cheap, but needs speed, and rubs at starting and stopping.
  The hydrostatic bearing costs more, but carries heavy loads at low speed with no rubbing at starting.
solution_figure: design.bearings.thick_films
