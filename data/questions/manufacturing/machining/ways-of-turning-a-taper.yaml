title: Ways of turning a taper
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  Name three methods of turning a taper on a centre lathe, and state the work that each suits.
points:
  - take: 3
    of:
      - {text: 'Swivelling the compound rest suits short, steep tapers.', terms: [compound, short | steep]}
      - {text: 'Setting over the tailstock suits long, slight external tapers.', terms: [tailstock | tail stock, long | slight | small]}
      - {text: 'A taper attachment suits accurate, repeated work.', terms: [attachment, accurate | repeated | batch | internal | long]}
      - {text: A form tool suits very short tapers., terms: [form tool | broad tool, short | chamfer]}
solution: |
  Swivelling the compound rest suits short, steep tapers, inside or outside. Setting over the tailstock suits long, slight external tapers between centres. A taper attachment guides the cross slide, and suits accurate, repeated work. A form tool suits very short tapers, such as a chamfer.
