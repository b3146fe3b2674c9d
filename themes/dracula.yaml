# Colours from Dracula (MIT): https://github.com/dracula/dracula-theme
name: Dracula
author: Zeno Rocha
colors:
  --bg-primary: "#282a36"
  --text-primary: "#f8f8f2"
  --accent: "#bd93f9"
  --accent-text: "#282a36"
  --selection: "#44475a"
  --success: "#50fa7b"
  --warning: "#ffb86c"
  --error: "#ff5555"
