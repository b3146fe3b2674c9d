# Colours from Gruvbox (MIT): https://github.com/morhetz/gruvbox
name: Gruvbox Light
author: Pavel Pertsev
base: gruvbox
mode: light
