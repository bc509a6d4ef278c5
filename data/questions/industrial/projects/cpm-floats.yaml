title: Critical path and the three floats
exams: [ese, gate]
difficulty: medium
level: multi-step
givens:
  # One network. The two activities listed first are those that are asked about.
  network:
    exact: true
    rows:
      - {tail_events: [6, 3, 1, 1, 1, 2, 4, 4, 5, 7, 8], head_events: [8, 7, 2, 3, 4, 6, 5, 7, 8, 9, 9]}
      - {tail_events: [2, 5, 1, 1, 1, 3, 4, 4, 6, 7, 8], head_events: [6, 8, 2, 3, 4, 7, 5, 7, 8, 9, 9]}
      - {tail_events: [4, 6, 1, 1, 1, 2, 3, 4, 5, 7, 8], head_events: [7, 8, 2, 3, 4, 6, 7, 5, 8, 9, 9]}
      - {tail_events: [3, 5, 1, 1, 1, 2, 4, 4, 6, 7, 8], head_events: [7, 8, 2, 3, 4, 6, 5, 7, 8, 9, 9]}
  durations: {from: 2, to: 12, step: 1, unit: day, length: 11, exact: true}
solver: industrial.projects.floats
require: ['min(total_float[0:2]) > 0 day']
figure: industrial.projects.nine_events
text: >
  In the project network shown, each arrow is an activity and carries its duration in days. The project
  starts at time zero and is to be finished as early as possible.
ask:
  project_duration:
    prompt: The minimum time in which the project can be completed
    unit: day
    tolerance: exact
    marks: 3
    slips:
      - {value: min(path_lengths), why: 'That is the shortest path; an event must wait for the last activity that leads to it.'}
      - {value: 'sorted(path_lengths)[2]', why: 'That is the second longest path; a longer one was missed.'}
      - {value: 'sorted(path_lengths)[1]', why: 'That is the third longest path; the longest one decides.'}
      - value: 'max(durations[2:5]) + project_duration - early[critical_events[1] - 1]'
        why: 'An activity waits only for those that lead to it, not for the longest of the three that start the project.'
  critical_events: {prompt: The sequence of events on the critical path, choices: paths}
  earliest_start:
    prompt:
      - The earliest start of activity {{ tail_events[0] }}–{{ head_events[0] }}
      - The earliest start of activity {{ tail_events[1] }}–{{ head_events[1] }}
    unit: day
    tolerance: exact
    marks: 1
  latest_finish:
    prompt:
      - The latest finish of activity {{ tail_events[0] }}–{{ head_events[0] }}
      - The latest finish of activity {{ tail_events[1] }}–{{ head_events[1] }}
    unit: day
    tolerance: exact
    marks: 1
    follows: project_duration - (max(late) - late[index(events, head_events[i])])
  total_float:
    prompt:
      - The total float of activity {{ tail_events[0] }}–{{ head_events[0] }}
      - The total float of activity {{ tail_events[1] }}–{{ head_events[1] }}
    unit: day
    tolerance: exact
    marks: 1
    follows: latest_finish[i] - earliest_start[i] - durations[i]
    slips:
      - {value: 'free_float[i]', why: 'That is the free float, which uses the earliest time of the head event.'}
      - {value: 'latest_finish[i] - earliest_start[i]', why: 'The duration of the activity must be subtracted from the time available.'}
      - {value: 'project_duration - earliest_start[i] - durations[i]', why: 'The activities that follow need time too, so the latest finish is before the end of the project.'}
      - {value: 'latest_finish[i] - durations[i]', why: 'That is the latest start, from which the earliest start must be subtracted.'}
      - {value: 'latest_finish[i] - earliest_start[i] + durations[i]', why: 'The duration was added to the time available; it must be subtracted.'}
  free_float:
    prompt:
      - The free float of activity {{ tail_events[0] }}–{{ head_events[0] }}
      - The free float of activity {{ tail_events[1] }}–{{ head_events[1] }}
    unit: day
    tolerance: exact
    marks: 1
    follows: early[index(events, head_events[i])] - earliest_start[i] - durations[i]
  independent_float:
    prompt:
      - The independent float of activity {{ tail_events[0] }}–{{ head_events[0] }}, with its sign if it is negative,
      - The independent float of activity {{ tail_events[1] }}–{{ head_events[1] }}, with its sign if it is negative,
    unit: day
    tolerance: exact
    marks: 1
parts:
  - {prompt: Identify the critical path and determine the duration of the project., asks: [project_duration, critical_events]}
  - prompt: >-
      For activities {{ tail_events[0] }}–{{ head_events[0] }} and {{ tail_events[1] }}–{{ head_events[1] }}, tabulate the earliest start, the latest finish, and the
      total, free and independent floats. Give a negative float with its sign.
    asks: [earliest_start, latest_finish, total_float, free_float, independent_float]
  - prompt: Explain the significance of the total float and the free float of an activity.
    points:
      - of:
          - {text: Total float is the delay that does not postpone the completion of the project., terms: [delay | slip, completion | end date]}
          - {text: Free float is the delay that does not postpone the earliest start of any following activity., terms: [delay | slip, following | succeeding | successor | next]}
    answer: >-
      Total float is the maximum delay of an activity that does not postpone the completion of the project. It is zero on the
      critical path, and is shared along a path, so using it may reduce the float of later activities. Free float is the
      maximum delay that does not postpone the earliest start of any following activity. It can be used, for example to
      level resources, without rescheduling any other activity.
solution: |
  --- project_duration total_float
  An event occurs only when every activity that enters it is complete. So the forward pass gives the earliest time $E$ of
  each event as the maximum of $E_i + t$ over the activities that enter it, where $i$ is the tail event and $t$ the duration.

  | Event |{% for e in events %} {{ e }} |{% endfor %}
  |---|{% for e in events %}---|{% endfor %}
  | $E$ (days) |{% for x in early %} {{ x|num }} |{% endfor %}
  --- project_duration
  The longest path, through events {{ critical_events }}, is critical. It fixes the time of the last event, so the project
  takes {{ project_duration }}.
  --- total_float
  The backward pass starts from the last event. It gives the latest time $L$ of each event as the minimum of $L_j - t$ over the
  activities that leave it, where $j$ is the head event.

  | Event |{% for e in events %} {{ e }} |{% endfor %}
  |---|{% for e in events %}---|{% endfor %}
  | $L$ (days) |{% for x in late %} {{ x|num }} |{% endfor %}
  ---
  Activity $i$–$j$ has the earliest start $E_i$ and the latest finish $L_j$. Its total float is the time between them less
  its own duration, $L_j - E_i - t$:

  {% if asked(total_float[0]) %}- Activity {{ tail_events[0] }}–{{ head_events[0] }}: ${{ latest_finish[0]|num }} - {{ earliest_start[0]|num }} - {{ durations[0]|num }} = {{ total_float[0] }}${% endif %}
  {% if asked(total_float[1]) %}- Activity {{ tail_events[1] }}–{{ head_events[1] }}: ${{ latest_finish[1]|num }} - {{ earliest_start[1]|num }} - {{ durations[1]|num }} = {{ total_float[1] }}${% endif %}
  ---
  The free float is $E_j - E_i - t$, and the independent float is $E_j - L_i - t$. In days:

  | Activity | $t$ | $E_i$ | $L_j$ | Total | Free | Independent |
  |---|---|---|---|---|---|---|
  | {{ tail_events[0] }}–{{ head_events[0] }} | {{ durations[0]|num }} | {{ earliest_start[0]|num }} | {{ latest_finish[0]|num }} | {{ total_float[0]|num }} | {{ free_float[0]|num }} | {{ independent_float[0]|num }} |
  | {{ tail_events[1] }}–{{ head_events[1] }} | {{ durations[1]|num }} | {{ earliest_start[1]|num }} | {{ latest_finish[1]|num }} | {{ total_float[1]|num }} | {{ free_float[1]|num }} | {{ independent_float[1]|num }} |
solution_figure:
  - {use: industrial.projects.nine_events_timed, for: [total_float, long]}
  - industrial.projects.nine_events_critical
examples:
  - source: 'A published worked answer, with its table of times and floats.'
    givens:
      tail_events: [1, 1, 1, 2, 6, 4, 4, 5, 8, 3, 7]
      head_events: [2, 4, 3, 6, 8, 5, 7, 8, 9, 7, 9]
      durations: [2 day, 2 day, 1 day, 4 day, 1 day, 5 day, 8 day, 4 day, 3 day, 5 day, 5 day]
    answers:
      project_duration: 15 day
      critical_events: [1, 4, 7, 9]
      earliest_start: [0, 0, 0, 2, 6, 2, 2, 7, 11, 1, 10]
      latest_finish: [7, 2, 5, 11, 12, 8, 10, 12, 15, 10, 15]
      total_float: [5, 0, 4, 5, 5, 1, 0, 1, 1, 4, 0]
      free_float: [0, 0, 0, 0, 4, 0, 0, 0, 1, 4, 0]
      independent_float: [0, 0, 0, -5, -1, 0, 0, -1, 0, 0, 0]
