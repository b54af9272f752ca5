[ The names that every logic shares. The interpreter keeps vars and flags 0 to 29.

%include "sysdefs"
%tokens "words.tok"

%define rm.lane     1
%define rm.garden   2
%define rm.forge    3

%var    work        30

%flag   taper.lit   30
%flag   lamp.lit    31
%flag   tune.done   32

%object ego         0       [ animated objects
%object a.prop      1

%object i.taper     1       [ items, as OBJECT.TXT numbers them
%object i.jar       2

%view   v.ego       0
%view   v.flame     1
%view   v.jar       2

%define s.chime     1
%define s.fanfare   2

%define c.menu      1       [ controllers
%define c.save      2
%define c.restore   3
%define c.restart   4
%define c.quit      5
%define c.status    6
%define c.echo      7
