title: Facts on design stresses and fatigue
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The factor of safety of a ductile part under static load is usually based on its:
    Yield strength: A ductile part deforms permanently and becomes useless well before it breaks, so the margin is measured from yielding.
    Endurance limit: That is for fluctuating loads.
    Breaking stress: The part is useless long before it breaks.
    Young's modulus: That measures stiffness.
  Which theory of failure suits brittle materials?:
    Maximum principal stress: A brittle material cracks without yielding when the greatest tension reaches its strength, and that tension is the maximum principal stress.
    Maximum shear stress: It describes ductile yielding.
    Maximum distortion energy: It describes ductile yielding.
    Octahedral shear stress: It is the same as the distortion energy theory.
  The maximum shear stress theory is associated with:
    Tresca: Tresca proposed that a metal yields when its greatest shear stress reaches half the tensile yield strength. The theory is also named after Guest.
    Rankine: His is the principal stress theory.
    Saint-Venant: His is the principal strain theory.
    Haigh: His is the total strain energy theory.
  By the distortion energy theory, the ratio of shear to tensile yield strength is:
    '0.577': In pure shear the von Mises stress is $\sqrt3\,\tau$. Setting it equal to the tensile yield strength gives the ratio $1/\sqrt3 = 0.577$.
    '0.500': That is by the maximum shear stress theory.
    '0.707': That is the throat factor of a fillet weld.
    '1.000': That is by the principal stress theory.
  In a completely reversed stress cycle, which quantity is zero?:
    Mean stress: The stress swings between equal tension and compression, so the mean, which is half the sum of the two peaks, is zero.
    Stress amplitude: It equals the peak stress.
    Stress range: It is twice the peak stress.
    Minimum stress: That is zero in a repeated cycle.
  For a polished specimen of ordinary steel in rotating bending, the ratio of endurance limit to ultimate strength is about:
    '0.5': This holds up to a strength of about 1400 MPa.
    '0.1': That is far too low for a polished specimen.
    '0.25': That is nearer the value for a real part.
    '0.9': That is the strength at about 1000 cycles.
  Which treatment lowers the fatigue strength of steel?:
    Decarburisation: Fatigue cracks usually start at the surface. Losing carbon leaves a soft, weak skin in which they start more easily.
    Shot peening: It leaves helpful compression.
    Nitriding: It hardens and compresses the surface.
    Cold surface rolling: It leaves helpful compression.
  The common ratio of the R10 series of preferred numbers is about:
    '1.26': The R10 series covers a tenfold range in ten equal ratios, so each step is the tenth root of 10, about 1.26.
    '1.58': That is R5.
    '1.12': That is R20.
    '1.06': That is R40.
  The theoretical stress concentration factor depends mainly on the part's:
    Geometry: It is fixed by shape for a given kind of loading.
    Hardness: That affects notch sensitivity.
    Yield strength: The factor assumes elastic behaviour.
    Load magnitude: Peak and nominal stress rise together.
  The Gerber criterion, on axes of mean and alternating stress, is a:
    Parabola: The criterion is $\sigma_a/S_e + (\sigma_m/S_{ut})^2 = 1$. It is linear in one stress and squared in the other, which makes a parabola.
    Straight line: Goodman's and Soderberg's are straight.
    Hyperbola: It would not meet the axes.
    Circle: Only one term is squared.
