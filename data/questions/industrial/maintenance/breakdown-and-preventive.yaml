title: Breakdown and preventive maintenance
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: How does preventive maintenance differ from breakdown maintenance? State two benefits of preventive maintenance.
points:
  - heading: Difference
    each: 0.5
    of:
      - {text: Breakdown maintenance repairs a machine only after it has failed., terms: [after | once | when, failed | fails | failure | stops | breaks | broken]}
      - {text: 'Preventive maintenance is done to a schedule, before any failure.', terms: [schedule | scheduled | planned | regular | periodic | routine | intervals | before]}
  - heading: Benefits
    take: 2
    each: 0.5
    of:
      - {text: Less production is lost to sudden stoppages., terms: [downtime | down time | stoppages | availability | idle | reliability | reliable | fewer breakdowns | fewer failures]}
      - {text: The equipment lasts longer., terms: [life | lasts | lifespan]}
      - {text: Work is safer., terms: [safer | safety | accidents]}
      - {text: Fewer costly major repairs are needed., terms: [costly | cost | expensive | cheaper, repairs | overtime | spares]}
      - {text: The quality of the product is steadier., terms: [quality | rejects | scrap]}
solution: |
  **Breakdown maintenance** repairs a machine only after it has failed. **Preventive maintenance** inspects, lubricates and
  renews parts to a schedule, before any failure.

  Its benefits (any two) are less downtime, a longer life for the equipment, safer work, fewer costly repairs and steadier quality.
