title: Moment of inertia of a rim with a central disc
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  rim_mass_fraction: {from: 0.4, to: 0.75, step: 0.01}
  disc_radius_ratio: {from: 0.5, to: 0.8, step: 0.05}
solver: machines.flywheels.rim_and_disc
text: >
  A flywheel of total mass $m$ is modelled as two coaxial parts joined by light spokes. A thin rim of
  radius $R$ holds {{ rim_mass_fraction|to('%') }} of the mass, and the rest forms a uniform solid disc
  of radius ${{ disc_radius_ratio }}R$. The moment of inertia of the whole flywheel about its axis is
  written as $I = \alpha mR^2$.
ask:
  inertia_factor:
    prompt: The value of $\alpha$
    decimals: 3
    tolerance: 1 %
    options_between: [0, 1]
    slips:
      - value: rim_mass_fraction + 2 * disc_factor
        why: A solid disc has $I = mr^2/2$; the factor 1/2 was dropped.
      - with: {disc_radius_ratio: 1}
        why: The disc has its own radius, which is less than that of the rim.
      - value: 1 + disc_radius_ratio^2 / 2
        why: Each part has only its own share of the mass.
      - value: rim_mass_fraction
        why: That is the rim alone; the disc adds to it.
      - value: rim_mass_fraction / 2 + disc_factor
        why: All the mass of a thin rim lies at its radius, so it takes no factor 1/2.
      - value: rim_mass_fraction + disc_factor / disc_radius_ratio
        why: The radius of the disc was not squared.
      - value: disc_factor
        why: That is the disc alone; the rim adds to it.
      - value: 1 / 2
        why: That treats the whole flywheel as one solid disc of radius $R$.
      - value: rim_mass_fraction + disc_radius_ratio^2 / 2
        why: This gives the disc the whole mass $m$; it has only the part that is not in the rim.
solution: |
  Moments of inertia about one axis add. A thin rim has $mr^2$ and a solid disc $mr^2/2$, each with its
  own mass and radius:

  $$I = {{ rim_mass_fraction }}mR^2 + \tfrac{1}{2}({{ disc_fraction }}m)({{ disc_radius_ratio }}R)^2$$

  $$\alpha = {{ rim_mass_fraction }} + {{ disc_factor }} = {{ inertia_factor }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {rim_mass_fraction: 0.5, disc_radius_ratio: 0.5}
    answers: {inertia_factor: 0.5625}
