# Colours from Catppuccin (MIT): https://github.com/catppuccin/palette
name: Catppuccin Mocha
author: Catppuccin
base: catppuccin
mode: dark
