title: Why scratched galvanised steel does not rust
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: galvanic-protection
marks: 2
text: >
  A galvanised steel sheet does not rust at a small scratch that exposes the steel. Name the coating metal, and
  explain how it protects the scratch.
points:
  - of:
      - text: The coating is zinc.
        terms:
          - zinc | Zn
      - text: Being anodic to iron, it corrodes in place of the steel, which becomes the cathode.
        terms:
          - >-
            sacrificial | sacrifice | cathodic protection | more reactive | more active | less noble | anodic to
            steel | anodic to iron | zinc is anodic | zinc acts as anode | corrodes first | preferentially
solution: |
  The coating is **zinc**.

  Moisture in the scratch makes a galvanic cell of the two metals. Zinc is more reactive than iron, so it is the
  anode and the bare steel is the cathode. The zinc **corrodes sacrificially**, and the steel is protected as long
  as zinc remains nearby.
