title: Steps in designing a muff coupling
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
marks: 4
text: Outline the design of a muff coupling for a given power and speed.
points:
  - heading: Shaft
    of:
      - text: Find the torque, and from it the shaft diameter $d = (16T/\pi\tau)^{1/3}$.
        terms: [torque, diameter]
  - heading: Sleeve
    each: 0.5
    of:
      - text: 'Proportion the sleeve: its outside diameter is about $2d + 13$ mm and its length about $3.5d$.'
        terms: [sleeve | outside, length]
      - text: Check the sleeve in torsion as a hollow shaft.
        terms: [hollow]
  - heading: Key
    of:
      - text: Choose a standard key, with half the sleeve's length in each shaft, and check it in shear.
        terms: [key, shear]
      - text: Check the key in crushing too.
        terms: [crushing | bearing]
solution: |
  The torque passes from one shaft, through the key and sleeve, to the other. Each is designed in turn, with its own permissible shear stress $\tau$.

  **Shaft.** A power $P$ at $N$ rpm gives the torque $T = 60P/(2\pi N)$, and hence the diameter
  $d = [16T/(\pi\tau)]^{1/3}$.

  **Sleeve.** By the usual proportions, its outside diameter is $D = 2d + 13$ mm and its length is $3.5d$. It
  carries the whole torque, so check it as a hollow shaft: $\tau = 16TD/[\pi(D^4 - d^4)]$.

  **Key.** Choose a standard width $w$ and thickness $t$. The length $l$ in each shaft is half that of the sleeve.
  Check the key in shear, $\tau = 2T/(wld)$, and in crushing, $\sigma_c = 4T/(tld)$.
