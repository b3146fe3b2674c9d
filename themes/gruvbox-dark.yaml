# Colours from Gruvbox (MIT): https://github.com/morhetz/gruvbox
name: Gruvbox Dark
author: Pavel Pertsev
base: gruvbox
mode: dark
