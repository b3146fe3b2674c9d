# Colours from Tokyo Night (Apache-2.0): https://github.com/folke/tokyonight.nvim
name: Tokyo Night Day
author: Enkia and Folke Lemaitre
base: tokyo-night
mode: light
