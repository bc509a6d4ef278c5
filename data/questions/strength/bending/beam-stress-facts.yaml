title: Facts on stresses in beams
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  In elastic bending of a straight homogeneous beam, through which point does the neutral axis always pass?:
    The centroid: In pure bending the tension and compression must cancel. Stress is proportional to $y$, so $\int y\,dA = 0$, which defines the centroid.
    The mid-depth: That holds only for symmetric sections.
    The shear centre: The shear centre is the point through which a load causes no twist; it does not fix the neutral axis.
    The top fibre: 'The top fibre is highly stressed, whereas the neutral axis has no bending stress.'
  How does the elastic bending stress vary over the depth of a straight beam?:
    Linearly: Plane sections stay plane, so strain is proportional to distance from the neutral axis. Hooke's law then gives $\sigma = My/I$.
    Parabolically: That is the shear stress in a rectangle.
    Uniformly: 'The stress is uniform under an axial load, not in bending.'
    Hyperbolically: That holds in a curved beam.
  What is the section modulus of a solid circle of diameter $d$ in bending?:
    $\pi d^3/32$: The section modulus is $I/y_{\max}$. Dividing $I = \pi d^4/64$ by the outer fibre distance $d/2$ gives $\pi d^3/32$.
    $\pi d^3/16$: That is the polar modulus.
    $\pi d^4/64$: That is the second moment.
    $\pi d^4/32$: That is the polar moment.
  What is the ratio of maximum to mean shear stress in a rectangular beam?:
    3/2: Shear stress varies as a parabola from zero at the faces to a peak at the neutral axis. A parabola's mean is two-thirds of its peak.
    4/3: That holds for a circle.
    '2': That holds for a thin tube.
    '1': 'That would need a uniform shear stress, but it is zero at the faces.'
  The depth of a rectangular beam is doubled. By what factor is its bending strength multiplied?:
    '4': The safe moment is proportional to the section modulus $bd^2/6$, so doubling the depth multiplies it by 4.
    '2': That follows from doubling the width.
    '8': That is the gain in stiffness.
    '16': That is the stiffness with both sides doubled.
  Which part of an I-section carries most of the shear force?:
    The web: 'In $\tau = VQ/Ib$, the web has both a large $Q$ and a small width $b$, so the shear stress is high over its whole depth.'
    The top flange: 'It is wide and near a free surface, so its shear stress is small; it mainly resists bending.'
    The bottom flange: 'It is wide and near a free surface, so its shear stress is small; it mainly resists bending.'
    The fillets: Their area is very small.
  What is the product $EI$ called?:
    Flexural rigidity: Since $M = EI/R$, the product $EI$ is the moment needed for unit curvature. It measures resistance to flexure, or bending.
    Torsional rigidity: That is $GJ$.
    Section modulus: That is $I/y$.
    Modulus of rupture: That is the nominal bending stress at fracture.
  Which fibres of a cantilever under a downward end load are in tension?:
    The top fibres: The load bends the cantilever convex upwards, so the top fibres lie on the outside of the curve and are stretched.
    The bottom fibres: They are compressed.
    The neutral fibres: They keep their length.
    All the fibres: The net axial force is zero.
  Where is the shear stress maximum in a triangular section with a horizontal base, under a vertical shear force?:
    At half the height: In $\tau = VQ/Ib$, the ratio $Q/b$ varies as $y(h - y)$ at a depth $y$ below the apex, and this peaks at $y = h/2$.
    At the centroid: It is 8/9 of the peak there.
    At the apex: 'No area lies above the apex, so $Q$ and the stress are zero there.'
    At the base: 'The base is a free surface, so the stress is zero there.'
  What is the same at every section of a beam of uniform strength?:
    Maximum bending stress: The section is varied so that its modulus $Z$ is proportional to the moment, which keeps the extreme stress $M/Z$ constant.
    Bending moment: 'The moment is fixed by the loads, and varies along the beam.'
    Area of the section: The section is what varies.
    Deflection of the axis: It varies along any loaded beam.
