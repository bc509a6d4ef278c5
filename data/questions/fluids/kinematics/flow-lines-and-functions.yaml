title: Streamlines, stream function and potential
exams: [gate, ese]
difficulty: easy
level: recall
family: convective-acceleration
statements:
  about: the kinematics of fluid flow
  right:
    - {text: 'In steady flow, streamlines, pathlines and streaklines coincide.', why: Every particle through a point then follows the same track., tag: lines}
    - {text: A flow that has a velocity potential is irrotational., why: 'The velocity is then the gradient of the potential, and the curl of any gradient is zero, so there is no vorticity.', tag: potential}
    - {text: 'In plane incompressible flow, the difference in stream function between two streamlines is the discharge between them per unit width.', why: 'Across a line joining them, $dq = u\,dy - v\,dx = d\psi$.', tag: stream}
    - {text: A free vortex is irrotational except at its centre., why: 'The vorticity is $(1/r)\,d(rv_\theta)/dr$, and in a free vortex $rv_\theta$ is constant, so it vanishes for $r > 0$.', tag: vortex}
    - {text: A fluid particle can accelerate in a steady flow., why: It has convective acceleration where the velocity varies along its path., tag: steady}
    - {text: The vorticity at a point is twice the angular velocity of the fluid element there., why: 'The vorticity is $\nabla\times\vec V$, and the angular velocity, the mean of those of two perpendicular fluid lines, is half of it.', tag: spin}
  wrong:
    - {text: A streakline is the track that one fluid particle traces over time., why: That is a pathline; a streakline joins all particles that have passed one point., tag: lines}
    - {text: A plane incompressible flow must be irrotational to have a stream function., why: 'A stream function exists whenever continuity is satisfied; it is the velocity potential that needs irrotational flow.', tag: [stream, potential]}
    - {text: 'In plane potential flow, lines of equal potential run parallel to the streamlines at points where the fluid is moving.', why: 'The velocity is the gradient of the potential, so streamlines cross equipotential lines at right angles.', tag: potential}
    - {text: A forced vortex is irrotational except at its centre., why: 'It turns as a rigid body, with a vorticity of $2\omega$ throughout.', tag: vortex}
    - {text: The convective acceleration is zero in a steady flow., why: 'Only the local acceleration vanishes in steady flow; the velocity may still vary with position, as in a nozzle.', tag: steady}
    - {text: A flow whose streamlines are straight and parallel must be irrotational., why: Simple shear flow has straight streamlines and vorticity., tag: spin}
