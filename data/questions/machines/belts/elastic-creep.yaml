title: Creep of a belt
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: What is creep in a belt drive? State its cause and its effect.
points:
  - each: 0.5
    of:
      - text: Creep is a small movement of the belt relative to the rim of the pulley.
        terms: [relative | slides | sliding | lags, pulley | rim]
      - text: The tension is greater on the tight side than on the slack side.
        terms: [tension, tight | differ | different | difference | unequal]
      - text: The elastic belt therefore stretches and contracts as it passes round the pulleys.
        terms: [stretch | stretches | extends | elongates | elongation | contracts | elastic]
      - text: The driven pulley runs a little slower than the diameters predict.
        terms: [speed | velocity | slower, slower | less | lower | reduces | reduced | loss | falls]
solution: |
  The tension in a belt is greater on its tight side than on its slack side. Being elastic, the belt
  contracts as it passes round the driving pulley, and stretches again round the driven one. This
  change of length makes it move slightly relative to each rim, which is called creep.

  The driven pulley runs a little slower than the ratio of the diameters predicts, and some power is
  lost. Unlike slip, creep takes place whenever power is transmitted, even with ample friction.
