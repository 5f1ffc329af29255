# The author's own question.
answer: "The right answer: {name}"
you_answered: You answered “{name}”.
hints:
  method: Read the strip first, by rate, regularity, P waves, PR and QRS width. Then hold each answer against what you found.
  not: It is not “{name}”.
# What the editor puts in until the author has written their own.
blank: {ask: Write your question, right: Write the right answer, wrong: [Write a wrong answer]}
unwritten: The question is not written yet. Give it a text, a right answer and a wrong one.
lacks:
  ask: The question has no text yet. Write what you ask.
  right: The question has no right answer yet. Give it one.
  wrong: The question has no wrong answer yet. Give it at least one.
  one_wrong: One of the question’s wrong answers is not written yet. Write it, or remove it.
# An answer that starts with one of these is not shuffled. They come last, in this order.
stay_last:
  - both of the above
  - both of these
  - all of the above
  - all the above
  - all of these
  - neither of the above
  - neither of these
  - none of the above
  - none of these
