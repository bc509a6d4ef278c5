title: The fact that explains a surprising result
exams: [gate]
difficulty: medium
level: insight
pools:
  - prompt: |
      After a factory issued helmets to all its workers, the number of head injuries treated at its clinic
      rose, although accidents were no more frequent.

      Which one of the following, if true, best explains this result?
    right: [Blows that would once have been fatal now cause only injuries.]
    wrong:
      - text: The helmets were of the best quality that was available at the time.
        why: That makes the rise more surprising.
      - text: The clinic also treats burns and cuts.
        why: That does not affect the count of head injuries.
      - text: Some workers disliked the colour of the helmets.
        why: That does not explain a rise.
    solution: The helmets turned deaths into treatable injuries, so the clinic saw more.
  - prompt: |
      The region's best hospital has a higher death rate among its patients than the smaller hospitals
      around it.

      Which one of the following, if true, best explains this result?
    right: [The most serious cases are sent to that hospital.]
    wrong:
      - text: That hospital treats a much larger number of patients.
        why: More patients mean more deaths, but not a higher rate.
      - text: That hospital has the most modern equipment.
        why: That makes the result more surprising.
      - text: The smaller hospitals charge lower fees.
        why: Fees alone do not explain the rate.
    solution: Its patients are sicker to begin with, so its rate is higher despite better care.
  - prompt: |
      A town's cars now use less fuel per kilometre than they did ten years ago, and there are no more of
      them. Yet together they use more fuel each year.

      Which one of the following, if true, best explains this result?
    right: [Each car is now driven much farther in a year.]
    wrong:
      - text: The price of fuel has risen steeply over the ten years.
        why: That would tend to lower the use.
      - text: The newer cars are lighter than the old ones.
        why: That explains only the saving per kilometre.
      - text: The town now has more filling stations.
        why: That does not by itself change the fuel burnt.
    solution: A large enough rise in distance outweighs the saving per kilometre.
  - prompt: |
      A firm raised the pay of every one of its employees this year, and nobody left. Yet the average pay
      of its employees fell.

      Which one of the following, if true, best explains this result?
    right: [The firm took on many new employees at low pay.]
    wrong:
      - text: The highest-paid employees received the smallest rises.
        why: Any rise for everyone still raises the average.
      - text: Prices rose faster than pay during the year.
        why: That affects what pay can buy, not the pay itself.
      - text: The firm's profit fell during the year.
        why: Profit does not enter the average pay.
    solution: The newcomers pull the average down although nobody earns less.
