# Colours from Catppuccin (MIT): https://github.com/catppuccin/palette
name: Catppuccin Latte
author: Catppuccin
base: catppuccin
mode: light
