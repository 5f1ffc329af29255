# The author's own question.
answer: "The right answer: {name}"
you_answered: You answered “{name}”.
hints:
  method: Read the strip first, by rate, regularity, P waves, PR and QRS width. Then hold each answer against what you found.
  not: It is not “{name}”.
# What the editor puts in until the author has written their own.
blank: {ask: Write your question, right: Write the right answer, wrong: [Write a wrong answer]}
unwritten: The question is not written yet. Give it a text, a right answer and a wrong one.
