title: Strategies of aggregate planning
exams: [gate, ese]
difficulty: easy
level: recall
text: A manufacturer whose demand is seasonal is drawing up an aggregate production plan.
statements:
  about: aggregate planning
  right:
    - {text: A chase strategy changes the output of each period to follow its demand., why: 'Capacity is varied, as by hiring and lay-offs, so that little stock is held.', tag: chase}
    - {text: A level strategy builds up stock in the periods of low demand., why: 'Output is steady, and the surplus serves the peak.', tag: level}
    - {text: It deals with product families rather than with individual end items., why: Items are pooled in a common unit and split out later in the master schedule., tag: detail}
    - {text: Its horizon is typically a few months to about a year and a half., why: 'Aggregate planning is medium-term planning, between long-term capacity decisions and short-term scheduling.', tag: horizon}
    - {text: Overtime and subcontracting are means of adjusting the supply., why: Both add output without a change in the regular workforce., tag: supply}
    - {text: Off-season discounts are a means of adjusting the demand., why: They move some demand from the peak to the slack periods., tag: demand}
    - {text: 'With linear costs, it can be set up as a linear programme.', why: 'Output, overtime and stock are the variables, tied by a stock balance for each period.', tag: model}
  wrong:
    - {text: A chase strategy holds the output steady and lets stock absorb the changes., why: Steady output is the level strategy; a chase strategy varies the output to follow the demand., tag: [chase, level]}
    - {text: A level strategy relies on hiring and lay-offs to meet the peak., why: It keeps the workforce steady and meets the peak from stock or by back orders., tag: [level, chase]}
    - {text: It fixes the order in which jobs are run on each machine., why: 'That is sequencing, a short-term decision.', tag: detail}
    - {text: Its main decisions are the location and the size of new plants., why: 'Those are long-term decisions, which it takes as settled.', tag: horizon}
    - {text: It is obtained by adding up the output of material requirements planning., why: 'It comes first, and leads to the master schedule and then to material requirements.', tag: order}
    - {text: Subcontracting is a means of moving demand to the slack season., why: Subcontracting adds supply and leaves the demand as it is., tag: [supply, demand]}
    - {text: A chase strategy usually carries more stock than a level strategy., why: Output that follows the demand leaves little to be stored., tag: [chase, level]}
