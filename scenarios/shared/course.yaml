# The starter course, in order. What a step teaches is shown before its call, so it gives no answer away.
- {scenario: clearing-out-the-closet, guided: yes, teaches: "The shape of a call: where, what, code, send, instruct."}
- {scenario: the-new-recliner, guided: yes, teaches: Reading the response from the county's table.}
- {scenario: after-the-gardening, guided: yes, teaches: Asking until every higher code is ruled out.}
- {scenario: clearing-out-the-closet, guided: no, teaches: "Your first call again, with no guide."}
- {scenario: laundry-day, guided: yes, teaches: "Suffixes, and how one can change the response."}
- {scenario: wont-wake-up, guided: yes, teaches: Giving instructions against the clock.}
- {scenario: home-from-the-gym, guided: no, teaches: "A call that you have not heard, with no guide."}
- {scenario: out-in-the-workshop, guided: no, teaches: "Coding and instructing, with no guide."}
