title: The Delphi method
exams: [rpsc, ese]
difficulty: easy
level: recall
marks: 2
text: Outline how a forecast is reached by the Delphi method.
points:
  - of:
      - text: A panel of experts give their opinions separately and anonymously, by questionnaire.
        terms:
          - expert | specialist | panel
          - questionnaire | anonymous | anonymity | separately | independently | individually |
            without meeting | survey
      - text: A summary is fed back, and the rounds are repeated until the opinions agree.
        terms:
          - rounds | repeated | revise | feedback | fed back | again | iterative | iteration |
            reconsider
          - consensus | agree | agreement | converge | convergence | common | settle
solution: |
  A coordinator sends a questionnaire to a panel of experts, who answer separately and anonymously,
  so that no one person sways the rest.

  A summary of the replies is fed back, and each expert may revise the estimate. The rounds are
  repeated until the opinions converge, and that consensus is the forecast.
