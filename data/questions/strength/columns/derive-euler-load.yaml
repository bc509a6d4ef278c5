title: Derivation of Euler's buckling load
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: euler-load
text: >
  Derive Euler's buckling load for a column with both ends pinned, stating the assumptions. Explain how the result is
  adapted to other end conditions, and when it ceases to apply.
points:
  - each: 2
    of:
      - text: Assume an initially straight, uniform and elastic column under a truly axial load.
        terms: [straight, axial | axially | concentric]
      - text: At a deflection $y$ the bending moment is $-Py$, so $EIy'' + Py = 0$.
        terms: [moment]
      - text: The general solution is $y = A\sin kx + B\cos kx$, with $k^2 = P/EI$.
        terms: [sin | sine, cos | cosine]
      - text: The deflection is zero at both pins, so $B = 0$ and $\sin kL = 0$.
        terms: [deflection, zero | vanishes]
      - text: The lowest root is $kL = \pi$, so $P = \pi^2EI/L^2$, with $I$ about the weakest axis.
        terms: [lowest | least | smallest | first]
      - text: 'Other ends use an effective length: $L/2$ if both are fixed, $0.7L$ if fixed and pinned, and $2L$ if fixed and free.'
        terms: [effective length | equivalent length]
      - text: The formula fails for a short column, whose Euler stress would exceed the proportional limit.
        terms: [short | slenderness, proportional | yield | crushing]
solution: |
  Assume an initially straight, uniform and elastic column under a truly axial load.

  At a deflection $y$ the bending moment is $-Py$, so $EIy'' + Py = 0$.

  The general solution is $y = A\sin kx + B\cos kx$, with $k^2 = P/EI$.

  The deflection is zero at both pins, so $B = 0$ and $\sin kL = 0$.

  The lowest root is $kL = \pi$, so $P = \pi^2EI/L^2$, with $I$ about the weakest axis.

  Other ends use an effective length: $L/2$ if both are fixed, $0.7L$ if fixed and pinned, and $2L$ if fixed and free.

  The formula fails for a short column, whose Euler stress would exceed the proportional limit.
