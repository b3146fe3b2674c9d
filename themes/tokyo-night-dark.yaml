# Colours from Tokyo Night (Apache-2.0): https://github.com/folke/tokyonight.nvim
name: Tokyo Night Dark
author: Enkia and Folke Lemaitre
base: tokyo-night
mode: dark
