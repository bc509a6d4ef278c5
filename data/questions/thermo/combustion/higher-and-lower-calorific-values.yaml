title: Higher and lower calorific values
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Distinguish between the higher and lower calorific values of a fuel. Which element of the fuel causes the difference?
points:
  - of:
      - text: For the higher value, the water in the products is condensed.
        terms: [condensed | condenses | liquid]
      - text: The lower value leaves out its latent heat.
        terms: [latent]
      - text: The water comes from hydrogen.
        terms: [hydrogen]
solution: |
  The higher value is the heat released by burning unit mass completely when the water in the products is condensed. For the lower value the water stays as vapour, so its latent heat is not recovered. The water comes mainly from the fuel's hydrogen.
