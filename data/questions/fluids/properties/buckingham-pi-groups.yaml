title: Dimensionless groups by Buckingham's theorem
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  problem: {of: [sphere, disc, stirrer, propeller]}
text: >
  {% if problem == 'sphere' %}The drag $F$ on a smooth sphere depends on its diameter $D$, its speed $V$,
  {% elif problem == 'disc' %}The torque $Q$ needed to spin a thin disc depends on its diameter $D$, its rotational speed $N$,
  {% elif problem == 'stirrer' %}The power $P$ taken by a stirrer of a given shape depends on its diameter $D$, its rotational speed $N$,
  {% else %}The static thrust $F$ of a propeller of a given shape depends on its diameter $D$, its rotational speed $N$,
  {% endif %}and the density $\rho$ and dynamic viscosity $\mu$ of the surrounding fluid.
pools:
  - prompt: By Buckingham's theorem, how many independent dimensionless groups describe this relation?
    right: ['2']
    wrong:
      - {text: '1', why: 'This omits the dependent variable, which must be counted among the five.'}
      - {text: '3', why: 'That is the number of repeating variables, not of groups.'}
      - {text: '4', why: 'That is the number of independent variables, not of groups.'}
      - {text: '5', why: That is the number of variables; the three dimensions must be taken from it.}
      - {text: '8', why: 'The number of dimensions is taken from the number of variables, not added to it.'}
    solution: >
      There are $n = 5$ variables, counting the dependent one, and they involve $m = 3$ independent dimensions:
      mass, length and time. Buckingham's theorem gives $n - m = 2$ groups.
  - prompt: With $\rho$, $V$ and $D$ as the repeating variables, which is the dimensionless group that contains $F$?
    when: problem == 'sphere'
    right: ['$\dfrac{F}{\rho V^2 D^2}$']
    wrong:
      - {text: '$\dfrac{F}{\rho V^2 D}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L}$.'}
      - {text: '$\dfrac{F}{\rho V D^2}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L T^{-1}}$.'}
      - {text: '$\dfrac{F}{\rho V^2 D^3}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^{-1}}$.'}
      - {text: '$\dfrac{F}{\rho V^3 D^2}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^{-1} T}$.'}
      - {text: '$\dfrac{F}{\rho V D}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^2 T^{-1}}$.'}
    solution: >
      The dimensions are $[F] = \mathrm{MLT^{-2}}$, $[\rho] = \mathrm{ML^{-3}}$, $[V] = \mathrm{LT^{-1}}$ and $[D] = \mathrm{L}$.
      Let $\rho V^a D^b$ have the dimensions of $F$; mass balances already. Time gives $a = 2$, and length gives
      $-3 + a + b = 1$, so $b = 2$. The group is $F/(\rho V^2 D^2)$.
  - prompt: With $\rho$, $N$ and $D$ as the repeating variables, which is the dimensionless group that contains $Q$?
    when: problem == 'disc'
    right: ['$\dfrac{Q}{\rho N^2 D^5}$']
    wrong:
      - {text: '$\dfrac{Q}{\rho N^2 D^3}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^2}$.'}
      - {text: '$\dfrac{Q}{\rho N^2 D^4}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L}$.'}
      - {text: '$\dfrac{Q}{\rho N^3 D^5}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{T}$.'}
      - {text: '$\dfrac{Q}{\rho N D^5}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{T^{-1}}$.'}
      - {text: '$\dfrac{Q}{\rho N^3 D^3}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^2 T}$.'}
    solution: >
      The dimensions are $[Q] = \mathrm{ML^2T^{-2}}$, $[\rho] = \mathrm{ML^{-3}}$, $[N] = \mathrm{T^{-1}}$ and $[D] = \mathrm{L}$.
      Let $\rho N^a D^b$ have the dimensions of $Q$; mass balances already. Time gives $a = 2$, and length gives
      $-3 + b = 2$, so $b = 5$. The group is $Q/(\rho N^2 D^5)$.
  - prompt: With $\rho$, $N$ and $D$ as the repeating variables, which is the dimensionless group that contains $P$?
    when: problem == 'stirrer'
    right: ['$\dfrac{P}{\rho N^3 D^5}$']
    wrong:
      - {text: '$\dfrac{P}{\rho N^2 D^5}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{T^{-1}}$.'}
      - {text: '$\dfrac{P}{\rho N^3 D^2}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^3}$.'}
      - {text: '$\dfrac{P}{\rho N^3 D^3}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^2}$.'}
      - {text: '$\dfrac{P}{\rho N^2 D^4}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L T^{-1}}$.'}
      - {text: '$\dfrac{P}{\rho N^3 D^4}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L}$.'}
    solution: >
      The dimensions are $[P] = \mathrm{ML^2T^{-3}}$, $[\rho] = \mathrm{ML^{-3}}$, $[N] = \mathrm{T^{-1}}$ and $[D] = \mathrm{L}$.
      Let $\rho N^a D^b$ have the dimensions of $P$; mass balances already. Time gives $a = 3$, and length gives
      $-3 + b = 2$, so $b = 5$. The group is $P/(\rho N^3 D^5)$.
  - prompt: With $\rho$, $N$ and $D$ as the repeating variables, which is the dimensionless group that contains $F$?
    when: problem == 'propeller'
    right: ['$\dfrac{F}{\rho N^2 D^4}$']
    wrong:
      - {text: '$\dfrac{F}{\rho N^2 D^2}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^2}$.'}
      - {text: '$\dfrac{F}{\rho N^2 D^5}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^{-1}}$.'}
      - {text: '$\dfrac{F}{\rho N^3 D^4}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{T}$.'}
      - {text: '$\dfrac{F}{\rho N^3 D^5}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L^{-1} T}$.'}
      - {text: '$\dfrac{F}{\rho N^2 D^3}$', why: 'This group is not dimensionless; it has the dimensions $\mathrm{L}$.'}
    solution: >
      The dimensions are $[F] = \mathrm{MLT^{-2}}$, $[\rho] = \mathrm{ML^{-3}}$, $[N] = \mathrm{T^{-1}}$ and $[D] = \mathrm{L}$.
      Let $\rho N^a D^b$ have the dimensions of $F$; mass balances already. Time gives $a = 2$, and length gives
      $-3 + b = 1$, so $b = 4$. The group is $F/(\rho N^2 D^4)$.
