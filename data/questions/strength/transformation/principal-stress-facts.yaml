title: Facts on principal stresses
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the shear stress on a principal plane?:
    Zero: A principal plane is defined as one that carries only normal stress. On Mohr's circle it lies where the shear stress is zero.
    A maximum: The shear stress is maximum on planes at 45° to the principal planes.
    Equal to the normal stress: Only a normal stress acts there.
    Half the normal stress: Only a normal stress acts there.
  What is the angle between the two principal planes in plane stress?:
    90°: The principal stresses lie 180° apart on Mohr's circle, and angles on the circle are twice those in the material.
    45°: That is the angle between a principal plane and a plane of maximum shear.
    60°: The directions are perpendicular.
    180°: That is their angle on Mohr's circle.
  What does the radius of Mohr's circle represent?:
    Maximum in-plane shear stress: 'Shear stress is plotted vertically and the centre lies on the normal stress axis, so the largest shear stress on the circle equals its radius.'
    Maximum principal stress: That is the far end of the diameter.
    Mean of the normal stresses: That locates the centre.
    Sum of the principal stresses: That is twice the distance to the centre.
  A bar has an axial stress $\sigma$. What is the maximum shear stress in it?:
    $\sigma/2$: On a plane inclined at $\theta$ the shear stress is $(\sigma/2)\sin 2\theta$, which peaks at $\sigma/2$ when $\theta$ is 45°.
    $\sigma$: That is the normal stress on the cross-section.
    $\sigma/4$: The shear is half the difference of the principal stresses.
    Zero: Inclined planes carry shear.
  For which plane state does Mohr's circle shrink to a point?:
    Equal tensions in two directions: The circle's radius is half the difference of the principal stresses, so it is zero when they are equal in both magnitude and sign.
    Equal tension and compression: That has its centre at the origin.
    Tension in one direction: That circle touches the shear axis.
    Compression in one direction: That circle touches the shear axis.
  Which quantity remains constant as the axes are rotated in plane stress?:
    $\sigma_x + \sigma_y$: The two normal stresses lie at opposite ends of a diameter of Mohr's circle, so their sum is always twice the stress at its fixed centre.
    $\sigma_x - \sigma_y$: It changes sign after a quarter turn.
    $\sigma_x\sigma_y$: It is invariant only after $\tau_{xy}^2$ is subtracted.
    $\tau_{xy}$: It vanishes on the principal axes.
  Complementary shear stresses are equal because of which condition?:
    Moment equilibrium: Shear on one pair of faces forms a couple that would spin the element. Equal shear on the other pair supplies the balancing couple.
    Hooke's law: They are equal in any material.
    Constant volume: They are equal whether or not the volume changes; the reason is equilibrium.
    Isotropy: They are equal in any material.
  How many independent components does a general three-dimensional state of stress have?:
    '6': There are three normal and six shear components, but moment equilibrium makes the shears equal in pairs, leaving 3 + 3 = 6.
    '3': That holds for plane stress.
    '9': 'The stress matrix has nine entries, but its shear stresses are equal in pairs.'
    '12': Opposite faces carry the same stresses.
  What are the in-plane principal stresses under a pure shear $\tau$?:
    $\tau$ and $-\tau$: For pure shear, Mohr's circle is centred on the origin with radius $\tau$, giving equal tension and compression on the 45° planes.
    $\tau$ and $\tau$: That state has no in-plane shear.
    $2\tau$ and 0: The normal stresses must sum to zero.
    $\tau/2$ and $-\tau/2$: That gives a shear of only $\tau/2$.
  What is the minimum number of gauges needed to determine an unknown state of strain on a surface?:
    '3': The unknowns are two normal strains and one shear strain. Each gauge gives one reading, so three directions are needed.
    '1': That serves only for a known uniaxial stress.
    '2': That serves only if the principal directions are known.
    '4': A fourth is only a check.
