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
  The **higher calorific value** is the heat released by the complete combustion of unit mass of fuel when the products are cooled to the initial temperature, so that the water in them is condensed.

  For the **lower calorific value** the water remains as vapour, so its latent heat is not recovered: $\text{LCV} = \text{HCV} - m_w h_{fg}$, where $m_w$ is the mass of water per kilogram of fuel.

  The difference is caused by the **hydrogen** in the fuel, each kilogram of which forms 9 kg of water.
