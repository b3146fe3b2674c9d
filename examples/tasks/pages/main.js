const form = document.querySelector("form");
const toDo = document.querySelector("#to-do");

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { task, due, first } = form.elements;
  const card = document.querySelector("template").content.cloneNode(true);
  card.querySelector("h3").textContent = task.value;
  const badge = card.querySelector(".badge");
  badge.textContent = due.selectedOptions[0].text;
  badge.classList.add(due.value);
  if (first.checked) toDo.prepend(card);
  else toDo.append(card);
  task.value = "";
});
