title: Streamlines, stream function and potential
exams: [gate, ese]
difficulty: easy
level: recall
family: convective-acceleration
statements:
  about: the kinematics of fluid flow
  right:
    - {text: 'In steady flow, streamlines, pathlines and streaklines coincide.', why: Every particle through a point then follows the same track., tag: lines}
    - {text: A flow that has a velocity potential is irrotational., why: The curl of a gradient is zero., tag: potential}
    - {text: 'In plane incompressible flow, the difference in stream function between two streamlines is the discharge between them per unit width.', why: 'Across a line joining them, $dq = u\,dy - v\,dx = d\psi$.', tag: stream}
    - {text: A free vortex is irrotational except at its centre., why: 'With $v_\theta \propto 1/r$ the vorticity vanishes for $r > 0$.', tag: vortex}
    - {text: A fluid particle can accelerate in a steady flow., why: It has convective acceleration where the velocity varies along its path., tag: steady}
    - {text: The vorticity at a point is twice the angular velocity of the fluid element there., why: 'The rotation is $\tfrac12\nabla\times\vec V$.', tag: spin}
  wrong:
    - {text: A streakline is the track that one fluid particle traces over time., why: That is a pathline; a streakline joins all particles that have passed one point., tag: lines}
    - {text: A plane incompressible flow must be irrotational to have a stream function., why: A stream function needs continuity alone., tag: [stream, potential]}
    - {text: 'In plane potential flow, lines of equal potential run parallel to the streamlines at points where the fluid is moving.', why: They cross at right angles., tag: potential}
    - {text: A forced vortex is irrotational except at its centre., why: 'It turns as a rigid body, with a vorticity of $2\omega$ throughout.', tag: vortex}
    - {text: The convective acceleration is zero in a steady flow., why: It is the local acceleration that vanishes., tag: steady}
    - {text: A flow whose streamlines are straight and parallel must be irrotational., why: Simple shear flow has straight streamlines and vorticity., tag: spin}
solution: |
  Kinematics describes a flow by its velocity field alone. Check which condition each statement needs: steadiness,
  continuity or zero vorticity.
