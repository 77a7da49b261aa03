# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 4
target: urxvt
version: 'rxvt-unicode (urxvt) v9.31 - released: 2023-01-02'
profile: xterm
intermittent:
  fail:
  - ED
remeasured:
  BEL:
    6: '*'
  BS:
    6: 02zs 1e1g 6z0b a6jh fresh h3tk h9wo mmdz nkay
  CHA:
    6: 1e1g 4yh4 7c7g a6jh d758 na19 nkay vpq5 y4ec
  CPR:
    6: 02zs 1e1g 4b62 a6jh akah cf1f h1mt h9wo kbjk na19 vpq5 vrk1
  CR:
    6: 02zs 1e1g 4i3b a6jh akah b29t dydw h9wo kbjk ldmq na19 nkay nsqy
  CUB:
    6: 1e1g 4813 a6jh d758 dfaq h9wo vpq5
  CUD:
    6: 1e1g 4813 6ag9 82qy a6jh amrn d758 dy7g knuk na19 nime o1ge okg0 t3wg v3pm vpq5 zg1y
  CUF:
    6: 1e1g 4813 6ag9 6z0b a6jh d758 h9wo na19 nime pa1u u71u v3pm vpq5
  CUP:
    6: 0svr 134q 1e1g 1rz0 20bj 3tbd 3zes 4f7d 4r87 5wq6 609a 6j58 7c7g 7t7n 8fhy 8vr5 a6jh aeil d758 fa5t h9wo ihg2 jybb ls6n mf7q mzgm nkay nsu2 oo9v oqxp rdgr tkrm uhqa ux81 vpq5 wlyv y4ec y5vg
  CUU:
    6: 1e1g 4813 a6jh d758 h9wo nime npde o1ge pa1u vpq5
  DA1:
    6: 1e1g 7qf8 a6jh nkay o7vc xmwv
  DA2:
    6: '*'
  DCH:
    6: d758 hpbb jhtn na19 nime rh48 rr8z vpq5 xifo
    7: bacw
  DECAWM:
    6: 1e1g a6jh fq1t gtv8 n5r1 nkay s28a s4gz vpq5 xx4t
  DECCKM:
    6: 3qe3 o5nw ry7z
  DECDSR.996:
    6: '*'
  DECKPAM:
    6: '*'
  DECKPNM:
    6: 3qe3 fdfb
  DECLRMM:
    6: 02zs 64gp ng42 uwtm
  DECOM:
    7: 3q9y 7pqj
  DECRC:
    6: iosf
    7: 3fao kcc2
  DECRQM.PRIVATE:
    6: '*'
  DECRQSS.DECSCUSR:
    6: 1e1g a6jh id0n vpq5
  DECRQSS.SGR:
    6: 3m6l 6mpa b0jr dtzf p8uy pjsd szsd t3n8 tb4y
  DECSC:
    6: 02zs l661 njex ps09 tooe
  DECSCUSR:
    6: 2aft 3qe3 6z5p gcx1 glwd to28
  DECSDM:
    5: '*'
  DECSET:
    6: zwnp
  DECSET.1000:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1002:
    6: 3qe3 8arv jekj na19 o5nw ry7z
  DECSET.1003:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1004:
    6: 3qe3 o5nw ry7z
  DECSET.1005:
    6: 3qe3
  DECSET.1006:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1015:
    6: 3qe3 na19 o5nw ry7z
  DECSET.1016:
    6: '*'
  DECSET.1047:
    7: 79f8 bk4d finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1049:
    6: 02zs a6jh akah jlo4 nkay vkl8 vpq5 w0v1
  DECSET.1070:
    5: '*'
  DECSET.12:
    6: 3qe3 na19 o5nw ry7z
  DECSET.2004:
    6: 3qe3 o5nw ry7z
  DECSET.2026:
    6: '*'
  DECSET.2027:
    6: '*'
  DECSET.2031:
    6: '*'
  DECSET.2048:
    6: '*'
  DECSET.47:
    7: 79f8
  DECSET.8452:
    5: '*'
  DECSLRM:
    6: 1e1g 5dm3 cv2o e3kb g5v5 hxtl rtgs vpq5 yv8m ze43
  DECSTBM:
    6: 1e1g 5dm3 na19 rtgs vpq5
    7: 03mf takes-a-bottom-margin-of-0-as-the-last-row
  DECTCEM:
    6: '*'
  DL:
    6: 1e1g 4oxk 4ss8 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f ijgj jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 wrmk y5vg
    7: h6kj
  DSR.5:
    6: '*'
  ECH:
    6: 1e1g a6jh d758 ddny ihv7 jhtn lgna na19 vpq5 xifo
    7: 04k7
  ED:
    6: 1e1g 37wr 3elf 9cs9 a6jh bbg9 d758 ddny f4l4 h9wo iws7 jhtn kjbb kq6c kslf lgna mxby na19 ndax nkay px7t qwdv v3pm vpq5 wn52 xifo yx6l zhio
  ED.3:
    5: '*'
  EL:
    6: 1e1g 3elf 3s6v 6ecr 9cs9 a6jh d758 ddny h9wo icjo iiki iws7 j953 jhtn kjbb kq6c l7ji l8d3 lgna men9 mxby na19 ndax o1ge oamr px7t qwdv s1j2 v3pm vpq5 xifo yx6l
  FOCUS.IN:
    6: '*'
  HISTORY:
    5: 1iws ehho zzn2
    6: bo2q lsmc ryhb ww7a xoa7 zwi3
  HISTORY.ALTERNATE:
    6: '*'
  HISTORY.DL:
    6: '*'
  HISTORY.ED:
    6: '*'
  HISTORY.KEPT:
    5: 1i7p i1f1 outlasts-a-soft-reset
    6: f25g vpq5
  HISTORY.REGION:
    5: l4o1
    6: 43b1 euxl penr
  HISTORY.STYLES:
    5: 0vcv
    6: pmr8 xtc9
  HISTORY.SU:
    5: 3zou penr
    6: 4h35 cqrm vpq5
  HISTORY.WRAPS:
    6: '*'
  HT:
    6: 02zs 1e1g 6787 6z0b a6jh kfso ykdf
    7: iw0l
  ICH:
    6: 1e1g a6jh alkl asxm d758 na19 vpq5
    7: t6n2
  IL:
    6: 1e1g 4oxk 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f gr53 ijgj j6ig jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 y5vg
    7: is-obeyed-where-it-cuts-a-string-short
  IRM:
    6: 0aas
    7: is-set-after-an-empty-parameter zde3
  KEY.BACKSPACE:
    6: 2d1u
  KEY.CTRL:
    6: 2l2i 2oqm
  KEY.CURSOR.APPLICATION:
    6: 2lv1 encu fw6h xkyg z5sa
  KEY.DELETE:
    6: 3y7p i9c4
  KEY.DOWN:
    6: dtdg encu z5eq
  KEY.END:
    6: 2t36 oqwh v36e
  KEY.ESCAPE:
    6: mfji ooa4
  KEY.F5-F12:
    6: 01qc 4vlr g1as wdrz
  KEY.HOME:
    6: ehvc t22q
  KEY.KEYPAD.DIGITS:
    5: '*'
  KEY.KITTY.ALTERNATE:
    6: 2n3q b7hw ub5s
  KEY.KITTY.DISAMBIGUATE:
    6: 4znq
  KEY.KITTY.EVENTS:
    6: 40fy wqy9 x5k7
  KEY.KITTY.LOCKS:
    5: '*'
  KEY.KITTY.TEXT:
    6: eqxf
  KEY.LEFT:
    6: o1l9 x4a2
  KEY.OTHER.1:
    6: vyw8
  KEY.OTHER.2:
    6: 487a 4znq 6cbf i4ow ubrs xrv2 xx39
  KEY.PAGE:
    6: 07jf 3sjr gx5a
  KEY.PF:
    6: i1m7
  KEY.RETURN:
    6: 2r6k fnvm
  KEY.TAB:
    6: j151
  KEY.TEXT:
    5: 3xnk 8qgm iccm ivww oz7w vdw5 whlg
    6: 905v 9g8o gbc1
  KEY.UP:
    6: 09qw fw6h i6gk
  KITTY.GRAPHICS:
    6: '*'
  KITTY.GRAPHICS.DELETE:
    5: '*'
  KITTY.GRAPHICS.LAYOUT:
    5: '*'
  KITTY.GRAPHICS.PLACEHOLDER:
    5: '*'
  KITTY.GRAPHICS.PUT:
    5: '*'
  KITTY.GRAPHICS.QUERY:
    6: '*'
  KITTY.GRAPHICS.SCREEN:
    5: '*'
  KITTY.POP:
    6: a6k7 na19
  KITTY.PUSH:
    6: 3czd
  KITTY.QUERY:
    6: '*'
  KITTY.SET:
    6: vor9
  LF:
    6: 02zs 164z 1e1g a6jh akah bkxk bnmg h9wo kbjk knuk na19 nkay tooe w678
  MOUSE.MOTION:
    6: ajdb ends-in-a-capital-m-in-the-sgr-encoding reaches-the-corners reports-each-move stops-when-the-mode-is-reset takes-the-urxvt-encoding uses-the-code-of-a-release
  MOUSE.PIXELS:
    6: fnel
  MOUSE.SGR:
    6: ajdb dnfj jeel mav8 mrx9 zg8b
  OSC.0:
    6: 7qf8
  OSC.10.QUERY:
    6: 1e1g 8g2u a6jh bjgn goes-on-to-the-next-colours vpq5
  OSC.104:
    6: x6eq
  OSC.11.QUERY:
    6: '*'
  OSC.112:
    6: split takes-back-a-changed-colour
  OSC.12:
    6: 1e1g 5v9y a6jh vn9i vpq5 z8a3
  OSC.133:
    6: '*'
  OSC.1337:
    5: '*'
  OSC.1337.FILE:
    5: 2jdc aunm hsmd jv9q u9we y07o
    6: 1p9h 35gh 4x1q eox5 f797 fb02
  OSC.2:
    6: 7qf8 ae29 bjgn kg2f q351 xg5z
  OSC.22:
    6: '*'
  OSC.4:
    6: 18vp 38vl 6med 7qf8 m704 yvqj
  OSC.52:
    6: '*'
  OSC.66:
    5: '*'
  OSC.66.SCALE:
    5: '*'
  OSC.7:
    6: '*'
  OSC.8:
    5: 5pzz
    6: 2iti 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y
    7: zwab
  OSC.9:
    5: '*'
  OSC.9.4:
    5: '*'
  OSC.99:
    5: '*'
  OSC.99.QUERY:
    5: '*'
  PARSE.NUMBERS:
    6: cxb9 h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PASTE.BRACKETED:
    6: 1ljw 2gwt 5p7b fbjo gnbr ojk4 wjy9
  REFLOW:
    5: '*'
  REFLOW.ALTERNATE:
    6: '*'
  REFLOW.CURSOR:
    5: 1n6a 8ybs fuo0 rehm v584
    6: 0u1f 2mlu 4fu4
  REFLOW.STYLES:
    5: yv1c
    6: k4dm l2rn
  REFLOW.TEXT:
    6: '*'
  REFLOW.WIDE:
    5: 0dyx s24f
    6: 3hx2 bist p702
  REP:
    7: 8oo5 apst rksx roqz xr20
  RESIZE:
    5: uwj7
    6: nge9 qboh takes-the-new-size xg0v
  RESIZE.HEIGHT:
    6: '*'
  RESIZE.REPORT:
    6: '*'
  RESIZE.SETTINGS:
    5: 0cza h8pe yhrh
    6: 3bxk ie00
  RI:
    6: 02zs 1e1g 9emj akah bnmg na19 npde oics tooe vpq5 zrpi
  SCS.0:
    6: cup4 t6z1 u7g7
  SCS.B:
    6: gwqu rou6
  SGR.0:
    6: 1e1g 3nte 5amn 9q5f a6jh arbl br93 cr6e dsdr dupm f8nt h9wo or40 urbx vpq5 x2v5
  SGR.1:
    6: 02zs 1e1g 8z06 a6jh h9wo vpq5
  SGR.2:
    6: '*'
  SGR.22:
    6: dard szfi
  SGR.23:
    6: n2qq
  SGR.24:
    6: knt1 pq14
  SGR.27:
    6: unxa
  SGR.29:
    6: 7zto
  SGR.3:
    6: '*'
  SGR.30:
    6: '*'
  SGR.31:
    6: 02zs 1e1g a6jh h9wo nkay uvb8 vpq5
  SGR.32:
    6: '*'
  SGR.33:
    6: '*'
  SGR.34:
    6: '*'
  SGR.35:
    6: '*'
  SGR.36:
    6: '*'
  SGR.37:
    6: '*'
  SGR.38.2:
    6: dlfs i8hu n5xx u692 wdz4
  SGR.38.5:
    6: tutv
  SGR.39:
    6: wxhf
  SGR.4:
    6: '*'
  SGR.4.3:
    6: '*'
  SGR.40:
    6: '*'
  SGR.42:
    6: '*'
  SGR.43:
    6: '*'
  SGR.44:
    6: '*'
  SGR.46:
    6: '*'
  SGR.47:
    6: '*'
  SGR.48.2:
    6: dlfs ev8k n5xx u692
  SGR.48.5:
    6: cdn0 tutv
  SGR.49:
    6: hqqh
  SGR.58.5:
    6: kb8y lo9q
  SGR.59:
    6: '*'
  SGR.7:
    6: 02zs 1e1g 9zmt a6jh h9wo vpq5
  SGR.9:
    6: '*'
  SGR.90:
    6: '*'
  SGR.92:
    6: '*'
  SGR.93:
    6: '*'
  SGR.94:
    6: '*'
  SGR.96:
    6: '*'
  SGR.97:
    6: '*'
  SIXEL:
    5: qd74 zdil
    6: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn uz1t vpq5 yj0l zbm7 zwty
  SIXEL.COLOUR:
    6: '*'
  SIXEL.CURSOR:
    5: '*'
  SIXEL.RASTER:
    5: oq9p
    6: 19vc 91kx a325 ejz1 jem6 n8r9 r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    5: 62zn 6snr 8hsr ag77 jkrl kzr7 ry7z shqs uc8z yzqv
    6: 94rd jtfv q968 vpq5 w4x1
  SU:
    6: 1e1g 1y4j 4813 4r87 8rnq a6jh d758 g5v2 h2u5 kslf lgna na19 roeb t3oo tt0s v8b4 vpq5 w1k0 xa90 y5vg
  TEXT:
    6: '*'
  TEXT.CLUSTER:
    5: 04qj 0can 0f8j 1a1n 1si1 24v0 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f c9sm cao6 chji cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jw7r kg6p khck l0ad lvl1 m0u0 mhr5 nwqy pf2b phuv qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q x5lh xiyo xmqp xsyi z69e zzwv
    6: 2840 jn7i m4sz p3tx pvkt q552 xfvw
  TEXT.CLUSTER.2027:
    5: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
    6: na19 q9ic
  TEXT.COMBINING:
    5: 1e0t 6y03 8qny g20i kgj0 vuat wbzq whjh zeu9
    6: 0sbo
  TEXT.EMOJI:
    5: 1tiw 3cpp cy9s j7ih leaves-the-one-before-it-when-it-has-no-room uw3c yjjg
    6: 46g3 4q12 gq19 nq3w o4dt pr7k vpq5
  TEXT.UTF8:
    6: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
  TEXT.WIDE:
    6: 02cu 46g3 86t8 a7xw ck8g e959 eq73 oo8h r6v2 szvu t7zq v83f vpq5 x973 zxmn
  TMUX.PASSTHROUGH:
    5: '*'
  VPA:
    6: 1e1g 20bj a6jh d758 na19 qw0k vpq5
  XTGETTCAP:
    6: '*'
  XTGETTCAP.EXTENSIONS:
    6: '*'
  XTMODKEYS:
    6: 8r8d o2jj yls3
  XTQMODKEYS:
    6: 1e1g a6jh cvro na19 w4m4
  XTRESTORE:
    6: 7dmh e1f5 steh tw0y w65a
  XTSAVE:
    6: '*'
  XTSMGRAPHICS:
    5: '*'
  XTSMGRAPHICS.SET:
    5: '*'
  XTVERSION:
    6: '*'
  XTWINOPS.14:
    6: '*'
  XTWINOPS.18:
    6: 1e1g 77xh a6jh h9wo nkay
  XTWINOPS.22:
    6: '*'
  XTWINOPS.23:
    6: foo1
entries:
  ACK:
    pass: d96a
  ANNOUNCE.1:
    fail: loads-ascii-into-g0 loads-ascii-into-g1 prints-nothing shifts-back-to-g0
    blocked: x9ox
  ANNOUNCE.2:
    fail: loads-ascii-into-g0 loads-ascii-into-g1 prints-nothing shifts-back-to-g0
  ANNOUNCE.3:
    fail: leaves-g1-alone loads-ascii-into-g0 prints-nothing shifts-back-to-g0
  ANNOUNCE.SHIFTS:
    fail: is-consumed-without-a-trace
  APC:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b a6jh b29t dydw fkrl h3tk h9wo kbjk mmdz nsqy
    differs: fresh top-left
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  C0-SET:
    fail: is-consumed-without-a-trace
  C1-SET:
    fail: is-consumed-without-a-trace
  CAN:
    pass: 630r pauk v89w
    fail: abandons-a-control-sequence
    differs: leaves-no-mark
  CBT:
    pass: 3adg 4ikk 5j57 5kgy 788j amrn atoa d758 e4dn fgfk h7gm hay7 jii5 js26 kxvf mi3d mmdz n16c nime o1ge okg0 pa1u tmth v3pm vn5r wfdq
    differs: wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8suy 9gew 9tpb c23f cm8x dujy fc5u giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar wb30 zisw zq4e
  CHA:
    pass: 0svr 192v 1e1g 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip a6jh akps bxfm d758 d9ic e4dn h6us hay7 jsxl mf7q mguh na19 oqxp rfjs snzh swds tkrm vpq5 y4ec y5vg
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo kg3s ljor maja nkay nl2t nsfj stn5 uhqa
  CHT:
    pass: 4813 4ikk 5j57 6ag9 8n79 amrn atoa cn3x d758 e4dn fgfk h7gm hay7 jii5 kxvf mf7q mi3d n16c nime o1ge okg0 pa1u qoc2 tmth tvaw tzqn u6ft v3pm vn5r wfdq
    blocked: 1y4j 47ox 4mkz 80sw 8rnq 8suy 9tpb c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s q66b qfiv r0uq t3oo tp08 v259 vmar wb30 zisw
  CMD:
    pass: truk
  CNL:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 6u62 8c7w 8n79 8p78 amrn atoa bj2k c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo ktbn kxvf lqqu mf7q mi3d nime noze o1ge okg0 pa1u pu8w qoc2 rp92 si0q t2k7 tj06 tmth tt0s tzqn v3pm vn5r wfdq xa90 xch9 xirm y5vg z3ja zg1y
    differs: middle/n=huge
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
  CPL:
    pass: 0ccj 1fi7 3adg 3m3n 4813 4ikk 4oxk 4y47 5j57 6u62 788j 8n79 8p78 amrn atoa bj2k bwg9 c32w cn3x d758 dnj2 e4dn efmd fgfk g3hg gg4f h7gm h8yo hay7 ijgj jii5 knpo kxvf mf7q mi3d n16c nime noze o1ge okg0 pa1u pu8w rp92 si0q t2k7 tj06 tj8y tmth v3pm vn5r wfdq xa90 xch9 y5vg z1la z3ja
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f cuap idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 yirf
  CPR:
    pass: 02zs 164z 1e1g 4b62 a6jh akah b29t bnmg cf1f dydw h1mt h9wo kbjk na19 nsqy vpq5 vrk1 wi5z ws7c zrpi
    fail: counts-from-the-top-margin-in-origin-mode origin
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw fkrl h9wo kbjk ldmq na19 nsqy
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  CRM:
    pass: i25p
    unobservable: jnfy
  CUB:
    pass: 1e1g 4813 4ikk 788j 8cyv a6jh amrn atoa d758 dfaq dnj2 e4dn fgfk h9wo hay7 kxvf nime o1ge pa1u pdi9 rc0q rwkk tmth tzqn vpq5 wfdq
    differs: bottom-right/n=past middle/n=huge middle/n=past origin/n=past reverse-wrap/usual stops-at-the-first-column top-left/n=0 top-left/n=1 top-left/n=absent top-left/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8dyt 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x fc5u g0z4 gaqi giq2 h3tn idx6 kk61 l8q8 lxze nmmt oamz p64t p67s pt6z q66b qfiv r0uq ro9v sm21 syii t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUD:
    pass: 0ccj 1e1g 1fi7 4813 4oxk 4y47 5j57 6ag9 6u62 82qy 8c7w 8n79 8p78 a6jh amrn atoa bj2k c32w cn3x d758 dnj2 dy7g e4dn efmd g5v2 gg4f h7gm h8yo hay7 ijgj jii5 knpo knuk kxvf lqqu mf7q na19 nime o1ge okg0 pa1u pu8w qoc2 t2k7 t3wg tj06 tmth tt0s tzqn v3pm vpq5 vxyv wfdq xa90 xch9 xirm y5vg z3ja zg1y
    fail: above-margins/n=0 below-margins/n=0 inside-margins/n=0 middle/n=0 on-top-margin/n=0 origin/n=0 takes-0-as-1 top-left/n=0
    differs: middle/n=huge wrap-pending/n=0
    blocked: 0420 1hs1 27fu 47pc 4ehg 4qun 4r87 9atm b3hv beqy c23f idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o roeb sdo4 v259 yirf
  CUF:
    pass: 1e1g 4813 4ikk 5j57 6ag9 6z0b 8n79 a6jh amrn atoa cn3x d758 e4dn fgfk h7gm h9wo hay7 jii5 kxvf mf7q mi3d na19 nime o1ge okg0 pa1u qoc2 rwkk tmth tzqn u6ft u71u v3pm vn5r vpq5 wfdq
    differs: middle/n=huge
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 ioha kk61 l8q8 nmmt oamz p64t p67s pt6z q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  CUP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1e1g 1rz0 1z58 20bj 3tbd 3zes 4f7d 4kd6 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9mt0 9wip a6jh aeil akps bxfm d758 d9ic e4dn fa5t fm0q gbob h6us h9wo hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mzgm nsu2 oo9v oqxp p2i4 psfp rdgr rfjs rwkk snzh swds t5ys tkrm vpq5 wlyv xevj y4ec y5vg
    fail: origin/line=0
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu eg6j idx6 j5vo j9od jx2o kg3s ljor maja nkay nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  CUU:
    pass: 0ccj 1e1g 1fi7 3adg 3m3n 4813 4oxk 4y47 5j57 6u62 788j 8n79 8p78 9xne a6jh amrn atoa bj2k bwg9 c32w cn3x d758 dnj2 e4dn efmd gg4f h7gm h8yo h9wo hay7 ijgj jii5 knpo kxvf mf7q mi3d n16c nime npde o1ge okg0 pa1u rp92 t2k7 tj06 v3pm vpq5 wfdq xa90 xch9 y5vg z1la z3ja
    fail: above-margins/n=0 below-margins/n=0 bottom-right/n=0 inside-margins/n=0 middle/n=0 on-bottom-margin/n=0 origin/n=0 takes-0-as-1
    differs: wrap-pending/n=0
    blocked: 15qs 1hs1 27fu 47pc 4ehg 4r87 5z9z b3hv beqy c23f idx6 l7ho l8q8 n7r6 oamz pfe3 qw5o sdo4 v259 yirf
  DA1:
    pass: 1e1g 7qf8 a6jh o7vc xmwv
    differs: does-not-answer-another-request
    blocked: nkay
  DA2:
    pass: 1e1g 9we9 a6jh xmwv
    differs: does-not-answer-an-echo-of-its-own-answer
  DA3:
    unsupported: nvci w0o9 xmwv
  DC1:
    pass: d96a
  DC2:
    pass: d96a
  DC3:
    pass: d96a
  DC4:
    pass: d96a
  DCH:
    pass: 01d0 0884 0ccj 16ww 2alj 3zxa 4813 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 8a7j 8c7w 8esc 8p78 amrn atoa bacw bj2k bwg9 c32w d6la d758 ddny e4dn efmd eqx6 f1w8 fvii g59g g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj ijk6 jfww jhtn jii5 kdsx knpo kxvf lgna lqqu n16c n4ge na19 nime ntun o1ge okg0 pa1u pbc4 pbkj pugy qoc2 rh48 rr8z s60k sk7t swwa sx1w t00c t2k7 tj06 tmth tt0s tzqn u7s9 uvfc v3pm vpq5 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 z1la z3ja
    fail: bottom-left/n=0 insert-mode/n=0 inside-margins/n=0 middle/n=0 on-bottom-margin/n=0 on-top-margin/n=0 origin/n=0 top-left/n=0 top-right/n=0
    differs: above-margins/n=0 before-wide/n=0 below-margins/n=0 coloured/n=0 on-combining/n=0 on-wide/n=0 within-wide/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o bnmg kh09
    differs: coloured homes-the-cursor keeps-a-direct-colour-of-the-pen moves-the-margins-to-the-edges-of-the-screen origin
    blocked: 6wqb jpit pxsd
  DECANM:
    pass: 4jhg d468 v0zd
    fail: setting-it-prints-nothing
    differs: setting-it-leaves-the-character-sets-alone suspends-autowrap suspends-insert-mode suspends-the-character-sets suspends-the-rendition
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3
    blocked: ddam z8my
  DECAWM:
    pass: 02zs 0a1o 164z 1e1g a3ce a6jh akah bnmg dydw fkrl fq1t gtv8 kbjk n5r1 nsqy s28a s4gz vpq5 wi5z ws7c xx4t zrpi
    blocked: 01j8 7k4k 8c95 9wmv bxi2 jpit jt18 kdmy nkay o1jq pdiw qilr vdwq z6n7
  DECBI:
    pass: 02zs dydw eym1 fkrl h3tk ji21 kpej nsqy qssu tooe
    differs: bottom-left shifts-the-whole-screen-from-the-first-column top-left wrap-pending
    blocked: 01j8 7k4k 8c95 9wmv ccux jpit k4s4 kdmy o1jq pdiw pn00 qilr vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3 5nfv o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECCARA:
    fail: adds-to-the-attributes-that-are-there applies-values-in-order clears-one-attribute conceals-with-8 counts-from-the-margins-in-origin-mode exact-extent/absent exact-extent/b=0 exact-extent/b=1 exact-extent/b=absent exact-extent/b=last exact-extent/b=past exact-extent/l=0 exact-extent/l=1 exact-extent/l=absent exact-extent/l=last exact-extent/l=past exact-extent/r=0 exact-extent/r=1 exact-extent/r=absent exact-extent/r=last exact-extent/r=past exact-extent/t=0 exact-extent/t=1 exact-extent/t=absent exact-extent/usual exact-extent/value=0 exact-extent/value=1 exact-extent/value=22 exact-extent/value=24 exact-extent/value=25 exact-extent/value=27 exact-extent/value=4 exact-extent/value=5 exact-extent/value=absent inside-margins/absent inside-margins/b=0 inside-margins/b=1 inside-margins/b=absent inside-margins/b=huge inside-margins/b=last inside-margins/b=past inside-margins/l=0 inside-margins/l=1 inside-margins/l=absent inside-margins/l=huge inside-margins/l=last inside-margins/l=past inside-margins/r=0 inside-margins/r=1 inside-margins/r=absent inside-margins/r=huge inside-margins/r=last inside-margins/r=past inside-margins/t=0 inside-margins/t=1 inside-margins/t=absent inside-margins/usual inside-margins/value=0 inside-margins/value=1 inside-margins/value=22 inside-margins/value=24 inside-margins/value=25 inside-margins/value=27 inside-margins/value=4 inside-margins/value=5 inside-margins/value=absent leaves-the-pen-alone origin-at-top/absent origin-at-top/b=0 origin-at-top/b=1 origin-at-top/b=absent origin-at-top/b=last origin-at-top/b=past origin-at-top/l=0 origin-at-top/l=1 origin-at-top/l=absent origin-at-top/l=last origin-at-top/l=past origin-at-top/r=0 origin-at-top/r=1 origin-at-top/r=absent origin-at-top/r=last origin-at-top/r=past origin-at-top/t=0 origin-at-top/t=1 origin-at-top/t=absent origin-at-top/usual origin-at-top/value=0 origin-at-top/value=1 origin-at-top/value=22 origin-at-top/value=24 origin-at-top/value=25 origin-at-top/value=27 origin-at-top/value=4 origin-at-top/value=5 origin-at-top/value=absent sets-an-attribute-and-keeps-the-text styled/absent styled/b=0 styled/b=1 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/l=last styled/l=past styled/r=0 styled/r=1 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/usual styled/value=0 styled/value=1 styled/value=22 styled/value=24 styled/value=25 styled/value=27 styled/value=4 styled/value=5 styled/value=absent
    differs: exact-extent/t=last exact-extent/t=past ignores-colours inside-margins/t=huge inside-margins/t=last inside-margins/t=past origin-at-top/t=last origin-at-top/t=past styled/t=last styled/t=past
    blocked: '5571'
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 6d6y b7x7 ps60 qw4r vdmo
    blocked: a2th sxj3
  DECCKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECCOLM:
    pass: 3t1o b07m egb0 ng42 o0ot
    blocked: llxo ms8s
    unobservable: i8af lgr6
  DECCRA:
    unsupported: 0dau 134q 192v 1ck3 2epv 2lgn 2pcu 36py 3bna 3gti 3tqq 452m 4f7d 5ilx 5x8s 6ojv 73ai 73xs 7bf1 7enj 7rt5 8fhy 8ksh 8ssw 99vn 9jnl 9mt0 9s2w b4yr ba0i bbhu bp1h btdx cgou ctl6 cw53 e2dj emej eobg eqdg ffh8 fm0q g1j1 gfrf gjnh gt62 h52f hdkb he1t hm4g hm6p hrdl i0w8 ic5s iwqf iwya k5n4 kfro ktur lhwi lpeo mu8m mw6y mxlf n54g nkjg nvwp ofas ojpv oqrb oqxp ox20 p1dm pik0 polp pueb pw87 q2m4 r6zu rfjs rsuq sgnj sjh0 sozm thnd u9oy uhqx v0fh vw2v w9qn wefe wlyv wthj xmgd xoda xomi xqfa y5lc y5vg ydzy yklk yl4v z48y zb9o zeff zf6z zft9 zjk1 zmbv zqm1
    blocked: 0mgr 0y7s 179o 3ysc 4oml 5fno 5iak 5pww 6nuk af2s anfe as0w aui5 bmq7 brsa bszf c7gi d3dz dkmk emqc f2ut fef0 gaza haye hbal jdit knac la70 melu mh8q o3nh qyx1 srxl t3oo ts2q u2b5 v7ic x5x7 xat1 yyor yzfx
  DECDC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6ii4 6u62 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w cn3x d6la d758 dcjx ddny e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g0jf g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu mf7q mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pu8w pugy qoc2 ra9d rh48 rp92 s60k si0q sk7t swwa sx1w t2k7 tj06 tmth tt0s tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja zstz
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 ptgi q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECDHL.BOTTOM:
    unsupported: 02zs dsjs fkrl kbjk p3dl zrpi
    unobservable: avm8
  DECDHL.TOP:
    unsupported: 02zs dsjs fkrl kbjk p3dl zrpi
    unobservable: avm8
  DECDSR.15:
    unsupported: u4zp
    blocked: ena5
  DECDSR.25:
    unsupported: dm2p
    blocked: ena5
  DECDSR.26:
    unsupported: q5u1
    blocked: ena5
  DECDSR.5:
    unsupported: icm4
  DECDSR.53:
    unsupported: kztl
    blocked: vm8b
  DECDSR.55:
    unsupported: kztl
    blocked: vm8b
  DECDSR.56:
    unsupported: sscj
    blocked: vm8b
  DECDSR.62:
    unsupported: hx62
    blocked: cm6h
  DECDSR.63:
    unsupported: 13ex c3ef
    blocked: cm6h
  DECDSR.75:
    unsupported: 8wun
    blocked: cm6h
  DECDSR.85:
    unsupported: oj32
    blocked: cm6h
  DECDSR.996:
    unsupported: 1e1g a6jh rygj
  DECDWL:
    unsupported: 02zs 454d dsjs fkrl i9l9 k3bm kbjk opqy p3dl tnv0 v52z zrpi zvm1
    unobservable: avm8
  DECEFR:
    pass: 3qe3 lc8c
    unobservable: ncc3
  DECEKEM:
    pass: 3qe3
  DECELR:
    pass: 3qe3 lc8c
    unobservable: 9pg6
  DECERA:
    unsupported: 0dau 0or3 134q 2d9a 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 7kuj 7rt5 8ssw 99vn 9gr8 9jnl 9s2w a5mf a74w b4yr ba0i bbhu btdx clya ctl6 e2dj e5ak ejeu emej eobg eqdg fahr ffh8 g1j1 gbtg gt62 h52f he1t hm4g hqco hrdl i0w8 iwqf iwya j90j k5n4 ka42 kfro kq0k lgna lhwi mw6y mxlf n54g nkjg ojpv ojsp oqrb oubs ox20 p1dm p8e3 polp por3 q2m4 qmb1 r6zu rsuq sgnj sjh0 sx4d thnd ubeh v0fh vcbm vdbu w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa y5vg ydzy yk13 yklk z48y zb9o zeff zf6z
    blocked: 0mgr 0y7s 15ea 179o 3gs9 3ysc 4oml 4w48 4w5g 5fno 5pqt 5pww 6b9z 98ul 9q97 anfe aut0 b9za bmq7 brsa bszf c7gi c9kh d3dz d4zz dkmk g2n7 gaza grbh hao6 j31v jdit la70 melu n7ub neeo o3nh q7sr qyx1 srxl t3oo u2b5 v7ic v9mb x5x7 y9mc yyor yzfx z2p1
  DECFI:
    pass: 02zs akah eym1 fkrl ji21 kbjk kpej ms8n qssu tooe
    differs: bottom-right shifts-the-whole-screen-from-the-last-column top-right wrap-pending
    blocked: 01j8 1xhc 6rwu 7k4k 8c95 9wmv jpit k4s4 kdmy o1jq pdiw qilr vdwq wgt5 z6n7
  DECFRA:
    unsupported: 0dau 0nnp 0or3 134q 1cts 26in 28vg 2b6h 2d9a 2epv 2lgn 36py 3gti 3kew 452m 4wwa 5ilx 5x8s 6ljf 6ojv 72a6 73ai 73xs 7kuj 7rt5 8ssw 99vn 9jnl 9s2w a5mf b4yr ba0i bbhu btdx cgb2 ctl6 dpmd e2dj e5ak ejeu emej eobg eqdg fahr ffh8 g1j1 gana gbtg gq9a gt62 h3ba h52f he1t hm4g hqco hrdl i0w8 iwqf iwya j90j jnpj k5n4 ka42 kfro kq0k l6kh l8xa lgna lhwi mctm mkgq mw6y mxlf n1lp n54g nkjg ojpv ojsp oqjl oqrb ox20 p1dm polp por3 q2c0 q2m4 r6zu ri7x rsuq sgnj sjh0 sngv sx4d thnd tsq7 ubeh v0fh vcbm vgdw w9fx w9qn wefe x5ce xjgo xmgd xoda xqfa xtrd y5vg ydzy yk13 yklk z48y z7kd zb9o zeff zeg9 zf6z
    blocked: 0mgr 0y7s 15ea 179o 3gs9 3ysc 4oml 4w48 4w5g 51v0 5fno 5pqt 5pww 6b9z 922i 98ul 9q97 aifu anfe aut0 b9za bmq7 brsa bszf c7gi c9kh d3dz d4zz dkmk fbyq ftss g2n7 gaza grbh hao6 j31v jdit jw3l la70 m0t6 m9uf melu n7ub neeo o3nh q7sr qyx1 srxl t3oo tiho u2b5 v7ic v9mb x5x7 y9mc yb0l ytum yvu5 yyor yzfx z2p1
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    unsupported: 0884 0ccj 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 4oxk 4y47 5j57 6ag9 6u62 8a7j 8c7w 8esc 8h2e 8n79 8p78 amrn atoa b72e bj2k bwg9 c32w cn3x d6la d758 dcjx ddny e4dn efmd eqx6 esqs eu8t f1w8 fgfk fvii g3hg g5v2 gg4f gj8u h7gm h8yo hay7 hpbb ijgj ijk6 jfww jhtn jii5 knpo kslf kxvf lgna lqqu ly15 mf7q mi3d n16c n4ge nime noze ntun o1ge okg0 pa1u pbkj pu8w pugy qoc2 r4ek ra9d rh48 rp92 rus1 s60k si0q sk7t swwa sx1w t2k7 t3ux tj06 tmth tt0s tugp tzqn u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 yo9h z1la z3ja
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4qun 4r87 80sw 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bn4v c23f cm8x dfu4 dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p64t p67s pfe3 q66b qeai qfiv qw5o r0uq roeb sdo4 sm21 t3oo tnmf tokz tp08 uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 yirf zisw zsqb
  DECID:
    pass: nub1
  DECINLM:
    pass: 3qe3
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3 r1jk
  DECKPNM:
    pass: 3qe3 fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 64gp 9k6d adla ag3r kdmy
    unsupported: 7k4k 8c95 9wmv jpit o1jq uwtm vdwq
    unobservable: ng42
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 7hoj aw9o bcwn o1cr rtn3 y7n7 zb6e
  DECLRP.FILTER:
    unsupported: 1fim dsim jors p3xv qhxg r8ho row9
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unsupported: g9si
  DECMC.10:
    pass: 3qe3
    unsupported: 20sb 6ksg
  DECMC.11:
    pass: 3qe3
    unsupported: yfcx
  DECMC.4:
    pass: 3qe3
    blocked: 5ag4
  DECMC.5:
    pass: 3qe3
    unsupported: m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    blocked: 3o3z
  DECNKM:
    pass: 3qe3 6yl3 o5nw ry7z
  DECNRCM:
    pass: d96a lv5x
    unsupported: aylx hj6a og76
    blocked: zyxj
    unobservable: c3nd z133
  DECOM:
    pass: 02zs 164z 3q9y 5axv 7pqj b29t bl4i bnmg fkrl rocn upfv w8yo wi5z ws7c zrpi
    blocked: 01j8 7k4k 8c95 9w1r 9wmv jpit kdmy o1jq pdiw qilr vdwq z6n7
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECPFF:
    pass: 3qe3
    differs: ends-a-printed-screen-with-a-form-feed
    unobservable: g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 0dau 134q 1f1e 2717 29nq 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 7rt5 7swo 8ssw 99vn 9s2w b4yr ba0i bbhu btdx cczw cfd5 e2dj ecr7 emej enk2 eobg eqdg ffh8 g1j1 gbls ghlh gt62 h52f he1t hm4g hqvo hrdl i0w8 iezj iwqf iwya k5n4 kfro l9gm lhwi mw6y mxlf n54g ojpv oqrb ox20 p1dm polp q2m4 r6zu rsuq sjh0 tlek uahp v0fh w9qn wefe xmgd xnmw xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zf6z zhnb
    blocked: 0vl3 1wi3 3wnb 4fhn 4fqy 4w5z 5sln 771y 9jnl 9r82 cms6 ctl6 dldw efft ewyg ftfl h5lz jvnx lfaf nkjg nw7t qq68 r3je rw5o sgnj sywh thnd uly7 vmu0 wsdr x1zw xfhn y94r zeff zruu
    unobservable: alcq vffz xct1
  DECRC:
    pass: 3fao 6lay b2se dlvq iosf kcc2 q3mj tmup
    differs: stops-at-a-bottom-margin-that-has-moved-up-in-origin-mode
    blocked: i0u4
  DECRQCRA:
    unsupported: 134q 2epv 2eyb 2lgn 36py 3as3 452m 45fe 5ilx 6ojv 6ujx 73xs 75jn 7rt5 7thm 7xt7 9s2w azrd b4yr ba0i bbhu ctl6 cwof d758 e2dj eiwg emej eobg eqdg eugl ffh8 fh3p gt62 h52f hay7 hh4h hm4g hrdl hyhw i0w8 iwya jtrl k5n4 k9q9 mqd9 mxlf mz0z n54g n8l7 nkjg ogwu oihk ojpv oo9v oqrb owrd p1dm phc4 polp pulr q2m4 r572 rfh4 rqjg sgnj si2p sjh0 t0mw un9q v0fh vjdq w5ms w9qn wefe wvru x7xj xmgd xoda xqfa xuif y5vg yue8 z48y zeff zg3b
  DECRQDE:
    unsupported: huqc
  DECRQLP:
    unsupported: 1803 39wm 3qe3 cf1f gn9j l791 lc8c u2j0 u9h4
  DECRQM:
    unsupported: 31aq 4xjb e14l kzjs p43z q5q7
  DECRQM.PRIVATE:
    pass: 1qt1 am7f kzjs
    differs: answers-for-mode-65535-without-a-number answers-for-the-first-of-two-numbers
    blocked: we8p
  DECRQPSR:
    pass: ksjq
  DECRQSS:
    unsupported: 6oc3 awb7 tvtq
  DECRQSS.DECSACE:
    blocked: dmze uchi
  DECRQSS.DECSCA:
    unsupported: 1x34
    blocked: 4l4t sxj3
  DECRQSS.DECSCL:
    unsupported: dg4c
    blocked: 0h2o ena5
  DECRQSS.DECSCPP:
    unsupported: f4vk
  DECRQSS.DECSCUSR:
    unsupported: 1e1g a1hv a6jh id0n rzqp vpq5
  DECRQSS.DECSLPP:
    unsupported: 0bqm
  DECRQSS.DECSLRM:
    unsupported: 6khn
    blocked: giju
  DECRQSS.DECSNLS:
    unsupported: el7c
  DECRQSS.DECSTBM:
    unsupported: 02zs bnmg fkrl giju wmia
  DECRQSS.SGR:
    unsupported: 3m6l 6mpa b0jr d578 dtzf lehy n3ey p8uy pjsd q8vu szsd t3n8 tb4y
  DECRQSS.XTQFMTKEYS:
    unsupported: cvro
  DECRQSS.XTQMODKEYS:
    unsupported: cvro
  DECRQSS.XTSMTITLE:
    blocked: dzqo
  DECRQUPSS:
    unsupported: sj5t
  DECRSPS.1:
    unsupported: 9ia0 9tj9 iick jq7x syfz
    unobservable: ipwq
  DECRSPS.2:
    unsupported: 6vkn i00p k6c9
    unobservable: thtk
  DECRST:
    pass: 48wg sf6x utmy z9mx
  DECSACE:
    blocked: 5h8c 7ni8 aof5 d758 edev g95s hay7 mg6i tjkf tohz uly7 w5yb z97m
  DECSASD:
    pass: lgso q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 164z 4h0f 6t4i akah apll b29t bnmg dydw fkrl kbjk l661 njex nsqy ps09 tooe tqct wi5z ws7c x2n7 y8l3 zrpi
    blocked: 7k4k 8c95 eish jpit kdmy o1jq vdwq
  DECSCA:
    pass: pppd
    blocked: 0uvc 19l1 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags lz6b poqv psas v21k vh62 w9tf x358 xiaq yxfl
  DECSCL:
    pass: 1yyr 5kw7 g3s0 lku0 pdhr
    unsupported: 134q 15fq 2lyo 315e 3ccv 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 625p 86q2 952r a2ax a7uq b4hi brul cney d5l6 d758 e4dn h6so hay7 hcx3 hdhj ivg4 kba1 kk5y nqzf oo9v p27j r09y s3fo uvip warl y5vg ybv9 yzxx
    blocked: 3gb1 6w20 mu7d
  DECSCLM:
    pass: c1fu kuve ng42
  DECSCNM:
    pass: 3qe3 o5nw ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset
  DECSCPP:
    unsupported: 3t1o 49iz jd7w kk5y r0pa
  DECSCUSR:
    pass: 2aft 3qe3 6z5p to28
    unobservable: 100z bddb gcx1 glwd gpto hnba o2kd vgpe zqml
  DECSCUSR.7:
    pass: 3qe3
    unsupported: zjzg
  DECSDM:
    pass: 3qe3
    unsupported: xjpz y19g
    unobservable: j2ef
  DECSED:
    unsupported: 012u 1lyt 3elf 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 bbg9 d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fvii hay7 hpbk iiki iws7 j953 jhtn kjbb kq6c kslf l28c lgna men9 mf7q mpka ms8p mxby ndax o1ge oamr px7t q5vi qm8x qwdv t4x2 u7s9 un9e v3pm vjs4 vl8l vpv3 wn52 x7vk xa90 xifo y5vg yx6l zhio
    blocked: 29xq 3itu 4w5g 54rn 6upk 9j1p az0m eq6c hxr3 i32h idx6 ig2c k2l5 klci l2hx mivo ryyr t3oo uf0s vk83 vp4i xrcn z20n
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    unsupported: 012u 29xq 3elf 3pig 3s6v 4w1b 4w5g 54rn 5juz 5xzm 6ecr 75to 7m63 83rk 8u0h 9cs9 9j1p az0m d758 daeu ddny e4dn ekuy eqx6 eqxx fvii hay7 ig2c iiki iws7 j953 jhtn k2l5 kjbb kq6c l28c l7ji lgna men9 mf7q mpka ms8p mxby ndax o1ge oamr px7t q5vi qhva qm8x qwdv ryyr t4x2 u7s9 un9e v3pm vjs4 vk83 vpv3 x7vk xa90 xifo xrcn yx6l zhio
    blocked: 2mld 3itu 6upk i32h l2hx mivo t3oo uf0s z20n
  DECSERA:
    unsupported: 0dau 134q 2epv 2lgn 36py 3gti 452m 5ilx 5x8s 6ojv 73ai 73xs 7rt5 8ssw 99vn 9jnl 9s2w b4yr ba0i bbhu btdx cczw clya ctl6 e2dj emej eobg eqdg ffh8 g1j1 gt62 h52f he1t hm4g hrdl i0w8 iwqf iwya jo7f k5n4 kfro lhwi mw6y mxlf mywv n54g nkjg ojpv oqrb ox20 p1dm polp q2m4 r6zu rsuq sgnj sjh0 sywh thnd v0fh w9qn wefe xmgd xoda xqfa y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z
    blocked: 02el 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 4w48 4w5g 5pqt 64y1 6b9z 6upk 8u8k 98ul 9b7t 9q97 9qje ag0z aut0 b0mu b9za bqk4 c9kh d4zz d7bn ehhp fdid fwom g2n7 g7fz g96z grbh ha1h hao6 hgzj hsum idie iffb j2gf j31v jdy8 jmbc jwdz n7ub neeo nk70 p40w q7sr qecu qphk r5l3 ruae syg9 szj0 t97l tew5 tgld tur1 v9mb wcgj wft0 y9mc z2p1 zy2w
  DECSET:
    pass: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 na19 o5nw ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset
  DECSET.1001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 5nfv 8arv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset
    blocked: jekj
  DECSET.1003:
    pass: 3qe3 5nfv na19 o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSET.1004:
    pass: 3qe3 5nfv o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSET.1005:
    pass: 3qe3 o5nw ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset
  DECSET.1006:
    pass: 3qe3 na19 o5nw pb94 ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset replaces-another-encoding
  DECSET.1007:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1011:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.1014:
    pass: 3qe3
    unobservable: o5nw ry7z
  DECSET.1015:
    pass: 3qe3 na19 o5nw ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset
  DECSET.1016:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.1020:
    pass: 3qe3
    unobservable: cq51
  DECSET.1021:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1022:
    pass: 3qe3
    unobservable: j2ef
  DECSET.1023:
    pass: 3qe3
    unobservable: cq51
  DECSET.1034:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1035:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1036:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1037:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1039:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1040:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1041:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1042:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1043:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1044:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1045:
    pass: 28jq h1mt
    blocked: 02zs 7k4k bnmg kbjk pven qilr u45o yvjs zrpi
    unobservable: ng42
  DECSET.1046:
    unsupported: 4g9r gux4 jn3r kjm2 qwsy
  DECSET.1047:
    pass: 79f8 bk4d mbsj vkl8
    fail: does-not-clear-the-normal-screen
    differs: brings-the-normal-screen-back-when-reset carries-the-cursor-from-one-screen-to-the-other finds-the-alternate-screen-as-mode-1049-left-it
  DECSET.1048:
    pass: 9qw4 cnju lzba
  DECSET.1049:
    pass: 02zs 3zan a6jh akah bnmg dydw fkrl jlo4 kbjk msdd nsqy o0yb qffp vkl8 vpq5 w0v1
    differs: leaves-the-cursor-where-it-is-on-entering wrap-pending
    blocked: 9wmv jpit nkay
  DECSET.1050:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1051:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1052:
    pass: 3qe3
  DECSET.1053:
    pass: 3qe3
  DECSET.1060:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1061:
    pass: 3qe3
    unobservable: fidl g3s0 o5nw ry7z
  DECSET.1070:
    pass: 3qe3
    unsupported: bqkw ur0r
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19 o5nw ry7z
    differs: is-reset-by-a-soft-reset
    unobservable: i3en
  DECSET.13:
    pass: 3qe3
    unobservable: j2ef
  DECSET.14:
    pass: 3qe3
    unobservable: cq51
  DECSET.20:
    pass: 3qe3
  DECSET.2001:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2004:
    pass: 3qe3 5nfv o5nw ry7z
    differs: is-reset-by-a-full-reset
  DECSET.2005:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    unobservable: 5nfv j54z o5nw ry7z
  DECSET.2026:
    unsupported: 26au 987j bh6s liyc mzh8 yalc
  DECSET.2027:
    unsupported: l5k0 ng42
  DECSET.2031:
    unsupported: ng42 rbay
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh h9wo megb ng42
    blocked: nkay
  DECSET.21:
    pass: 3qe3
  DECSET.22:
    pass: 3qe3
  DECSET.23:
    pass: 3qe3
  DECSET.24:
    pass: 3qe3
  DECSET.29:
    pass: 3qe3
  DECSET.30:
    pass: g3s0 o5nw
    unobservable: 3qe3 ry7z
  DECSET.35:
    pass: 3qe3 g3s0 o5nw ry7z
  DECSET.40:
    pass: 26b3 ci88 ng42
  DECSET.41:
    unsupported: 02zs 164z dydw h1mt ln6q muz8 ng42 nsqy vf8e
    blocked: 8c95 jpit pdiw
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.45:
    pass: 28jq 9r3f h1mt nawh rakj
    unsupported: ylt0
    blocked: 01j8 02zs 164z 7k4k 8c95 9wmv akah b29t bnmg ctiu dydw fkrl jpit kbjk kdmy mr05 nsqy o1jq pdiw qilr vdwq wgt5 wi5z ws7c yvjs z6n7 zocm zrpi
    unobservable: ng42
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    pass: 79f8 gvjy vkl8 wj3e
    differs: brings-the-normal-screen-back-when-reset carries-the-cursor-from-one-screen-to-the-other
  DECSET.8452:
    pass: 3qe3
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3 o5nw ry7z
    differs: is-reset-by-a-full-reset outlives-a-soft-reset
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    fail: goes-back-to-24-lines sets-the-number-of-lines
    differs: keeps-the-text-and-the-cursor lets-the-cursor-reach-the-new-last-line
  DECSLRM:
    pass: 01c9 80f4 9d39 bkdq hxtl llm0 m186 t0v6 yv8m
    blocked: 0y7s 15fq 1e1g 2lzx 3tti 52a0 5dm3 5mgn 601l 7wic 88e2 8bvx 8di7 8h45 9zdl ah7i cv2o d758 dlst e3kb e4dn el8j f4dy g5v5 gwbm hay7 idx6 k8i7 lv8t mgn2 mlet nvqi oo9v pq54 pzoj q2vy qc1f qybr r8gw rcfn rfyt rh6z rlux t3oo t4vd vpq5 w3b4 wymj xy91 ze43 zwdg
    unobservable: rtgs
  DECSMBV:
    fail: leaves-no-mark
    unobservable: bnt5
  DECSNLS:
    unsupported: kr11 munl p7kt
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
  DECSTBM:
    pass: 03mf 134q 15fq 1e1g 1k6e 2059 23dk 2wpw 2x2a 4jlg 5dm3 88sv 9duj 9t2q as3a d758 dqcy e4dn g1g2 g5v5 h7em hay7 hbym huyq ij4k jpfg lx44 na19 oo9v p8dx qcsp vpq5 wvk5 wyuu y5vg
    fail: inside-margins/lower=0 middle/lower=0 origin/lower=0 takes-a-bottom-margin-of-0-as-the-last-row
    differs: ignores-a-region-of-one-row inside-margins/lower=1 inside-margins/upper=last inside-margins/upper=past middle/lower=1 middle/upper=huge middle/upper=last middle/upper=past origin/lower=1 origin/upper=last origin/upper=past
    blocked: 0y7s 2pml 3res 6p97 828n a1u2 c1qk co0b dglt ezk4 idx6 j12c kqcy p8ml ppb1 rgah t1ww t3oo t4vd tmlr v1se ve5k we8g ywee
    unobservable: rtgs
  DECSTR:
    pass: 9cqk akah atr8 gsvu gwqu hkl3 mqqt nsqy u4pg xpv4 z6ru
    fail: above-margins below-margins bottom-left bottom-right insert-mode inside-margins leaves-the-cursor-where-it-is middle moves-the-saved-cursor-home on-bottom-margin on-top-margin origin resets-the-rendition
    differs: alternate stays-on-the-alternate-screen wrap-pending
    blocked: 13up 6qa7 7k4k 8c95 izwc jpit kdmy o1jq vdwq
    unobservable: hjbj
  DECSVTS:
    pass: truk
  DECSWBV:
    pass: 3qe3
    unobservable: bnt5
  DECSWL:
    pass: rolf
    blocked: adxk czcl kk5y
  DECTABSR:
    unsupported: 092f 6jj1 oj5g
  DECTCEM:
    pass: dirs l6i3 u7dm
  DECTEK:
    unsupported: i7zo vtjk w7k7
  DECTST:
    pass: truk
  DECTTC:
    pass: truk
  DECUDK:
    pass: 3qe3
    unobservable: cb3q g9ys
  DECVERP:
    pass: truk
  DECVTS:
    pass: truk
  DECXCPR:
    unsupported: 02zs 164z akah b29t bnmg cf1f dydw fkrl kbjk nsqy svy3 wi5z ws7c zrpi
  DECXMT:
    pass: truk
  DEL:
    fail: neither-prints-nor-erases
  DL:
    pass: 16ww 1e1g 4813 4oxk 4ss8 5j57 6ag9 6u62 8c7w 8esc 8p78 a6jh amrn atoa bj2k c32w d6la d758 e4dn efmd eqx6 eu8t f1w8 g3hg gexs gg4f h6kj hay7 ijgj jii5 kslf kxvf lgna n4ge na19 nime pa1u s60k si0q sx1w tj06 tt0s txna tzqn ubh3 v3pm v8b4 vpq5 wfdq wrmk xch9 xirm y5vg
    fail: above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/usual alternate/n=0 alternate/n=past bottom-left/n=0 bottom-left/usual bottom-right/n=0 bottom-right/usual does-nothing-above-the-top-margin inside-margins/n=0 inside-margins/n=past middle/n=0 middle/n=past moves-the-cursor-to-the-start-of-the-line on-bottom-margin/n=0 on-bottom-margin/usual on-top-margin/n=0 on-top-margin/n=past origin/n=0 origin/n=past top-left/n=0 top-left/n=past top-right/n=0 top-right/n=past
    differs: coloured/n=0 coloured/n=past middle/n=huge
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    differs: makes-one-byte-a-character takes-a-utf-8-sequence-for-its-bytes
    blocked: 1oj5
  DOCS.UTF-8:
    fail: changes-nothing-while-utf-8-is-in-force
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh icm4
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 0ccj 16ww 1e1g 2alj 3kuk 3zxa 47a2 4813 4lzm 4y47 5hjz 5j57 6ag9 8a7j 8c7w 8esc a6jh amrn atoa before-wide/n=absent bj2k d6la d758 ddny eqx6 f1w8 fvii fwvk g5v2 gj8u h8yo hay7 hkre hpbb ihv7 ijk6 jhtn jii5 kdsx lgna n16c n4ge na19 nime ntun o1ge okg0 pa1u pbkj pugy qoc2 rh48 s60k sk7t swwa sx1w tj06 tmth u7s9 uvfc v3pm vpq5 wl61 xa90 xch9 xifo xobp xssm y793 z3ja
    fail: above-margins/n=0 below-margins/n=0 bottom-left/n=0 insert-mode/n=0 middle/n=0 top-left/n=0 top-right/n=0
    differs: before-wide/n=0 coloured/n=0 on-combining/n=0 on-wide/n=0 within-wide/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 1wmc 1y4j 2ado 47ox 4mkz 4ptg 4w5g 6upk 80sw 8rnq 8suy 99u6 9atm 9gew 9tpb c23f cm8x dfum dujy emy4 fc5u fpsh gaqi giq2 h3tn idx6 jbcs kk61 l8q8 lafi nmmt oamz p67s protected/n=last pt6z q66b qfiv r0uq s7jh syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  ED:
    pass: 012u 1e1g 1j5y 1lyt 366j 37wr 3elf 3kuk 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 9cs9 a6jh bbg9 cbit d758 daeu ddny e4dn ekuy emaf eqx6 eqxx f4l4 fjx1 h9wo hay7 hpbk iiki ijgj iws7 ixgq j953 jhtn kjbb knpo kq6c kslf l28c lgna m68d men9 mf7q mpka ms8p mxby n9x5 na19 ndax o1ge oamr oke3 px7t q5vi qm8x qwdv t4x2 u7s9 un9e v3pm vjs4 vl8l vpq5 vpv3 wn52 x7vk xa90 xch9 xcob xifo y4to y5vg yx6l zhio zwew
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f nkay q66b qesa qf4l qfiv t3oo tyme uf0s vk83 vp4i ycru z20n
    unobservable: 8u0h fvii
  ED.3:
    pass: b0nr ehnj
    unobservable: dbdf
  EL:
    pass: 012u 1e1g 3elf 3kuk 3pig 3s6v 4w1b 5juz 5xzm 6ecr 75to 7m63 83rk 9cs9 a6jh d758 daeu ddny e4dn ekuy eqx6 eqxx h9wo hay7 icjo iiki iws7 ixgq j953 jhtn kjbb kq6c l28c l7ji l8d3 lgna men9 mf7q mpka ms8p mxby na19 ndax o1ge oamr px7t q5vi qm8x qwdv s1j2 t4x2 u7s9 un9e v3pm vjs4 vpq5 vpv3 x7vk xa90 xch9 xifo y4to yx6l zhio zwew
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 7eqg 7f2r eq6c fcp0 h3tn hxr3 i32h ib0n idx6 imdi k2l5 l2hx ljyo mivo n98f q66b qesa qf4l qfiv t3oo tyme uf0s vk83 vp4i ycru z20n
    unobservable: 8u0h fvii
  EM:
    pass: d96a
  EMI:
    pass: truk
  ENQ:
    pass: d96a
  EOT:
    pass: d96a
  EPA:
    pass: d96a
    blocked: rvhs
  ERM:
    pass: d96a
  ESA:
    pass: truk
  ETB:
    pass: d96a
  ETX:
    pass: d96a
  FEAM:
    pass: d96a
    unobservable: j2ef
  FETM:
    pass: d96a
    unobservable: j2ef
  FF:
    pass: 164z b29t dydw knuk ws7c
  FNT:
    fail: is-consumed-without-a-trace
  FOCUS.IN:
    pass: 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    pass: 4znv 6rup rwy3 tp8b
  FS:
    pass: d96a
  GATM:
    pass: d96a
    unobservable: j2ef
  GIGI.DUMP:
    pass: truk
  GIGI.KEYS:
    pass: truk
  GIGI.SETUP:
    pass: truk
  GRCM:
    pass: d96a
  GS:
    pass: d96a
  GSM:
    fail: is-consumed-without-a-trace
  GSS:
    fail: is-consumed-without-a-trace
  HEM:
    pass: bgvt d96a
    unobservable: j2ef
  HISTORY:
    unobservable: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    unobservable: ap9p el94
  HISTORY.DL:
    unobservable: 6b2c noh1 vpq5
  HISTORY.ED:
    unobservable: geky h6l0 vpq5
  HISTORY.KEPT:
    differs: outlasts-a-soft-reset
    unobservable: 1i7p f25g i1f1 vpq5
  HISTORY.REGION:
    blocked: l4o1
    unobservable: 43b1 euxl penr
  HISTORY.STYLES:
    unobservable: 0vcv pmr8 xtc9
  HISTORY.SU:
    unobservable: 3zou 4h35 cqrm penr vpq5
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs 164z akah bnmg jasf kbjk njex wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    unsupported: g1gk
    blocked: 362a
  HPA:
    pass: 0svr 192v 4yh4 5wq6 609a 7c7g 8dc6 8fhy 95vh 9mt0 9wip akps bxfm d758 d9ic e4dn h6us hay7 jsxl mf7q oqxp rfjs snzh swds tkrm y4ec y5vg
    blocked: 05tu 4r87 dis4 dysu idx6 j5vo ljor maja nl2t nsfj stn5 uhqa
  HPR:
    pass: 4813 4ikk 5j57 6ag9 8n79 amrn atoa cn3x d758 e4dn fgfk h7gm hay7 jii5 kxvf mf7q mguh mi3d nime o1ge okg0 pa1u qoc2 tmth tzqn u71u v3pm vn5r wfdq
    differs: middle/n=huge
    blocked: 1wmc 1y4j 47ox 4mkz 4ptg 80sw 8rnq 8suy 9atm 9gew 9tpb c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar w1k0 wb30 zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b a6jh akah b29t dydw fkrl h1mt iw0l kbjk kfso nsqy v8a6 ykdf
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  HTS:
    pass: 02zs 8g1e akah fkrl gake gk9o njex nsqy
    blocked: 8c95 jpit
  HVP:
    pass: 0cfq 0svr 134q 15fq 192v 1ck3 1rz0 1z58 20bj 4f7d 5wq6 609a 7c7g 7t7n 8dc6 8fhy 8kae 95vh 9mt0 9wip akps bxfm d758 d9ic e4dn fa5t fm0q gbob h6us hay7 hdkb ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q oo9v oqxp p2i4 psfp rfjs snzh swds t5ys tkrm wlyv xevj y4ec y5vg
    fail: origin/line=0
    blocked: 05tu 0x0u 3gp2 4r87 5ccl 5foo 82fh dis4 dyav dysu idx6 j5vo j9od jx2o ljor maja nl2t nsfj q1h9 stn5 t4vd uhqa ux81 v3kc
  ICH:
    pass: 01d0 0884 0ccj 16ww 1e1g 2alj 3zxa 4813 4lzm 4oxk 4y47 5hjz 5j57 6ag9 6u62 7onl 8a7j 8c7w 8esc 8p78 a6jh alkl amrn asxm atoa bj2k bwg9 c32w d6la d758 ddny e4dn efmd eqx6 f1w8 fvii g5v2 gg4f gj8u h7gm h8yo hay7 hkre hpbb ijgj ijk6 jfww jhtn jii5 kdsx knpo kxvf lgna lqqu n16c n4ge na19 nime ntun o1ge okg0 pa1u pbkj pugy qoc2 r4ek rh48 s60k sk7t swwa sx1w t2k7 t6n2 tj06 tmth tt0s tzqn u7s9 uvfc v3pm vpq5 wfdq wl61 xa90 xch9 xifo xirm xobp xssm y5vg y793 z1la z3ja
    fail: bottom-left/n=0 insert-mode/n=0 inside-margins/n=0 middle/n=0 on-bottom-margin/n=0 on-top-margin/n=0 origin/n=0 top-left/n=0 top-right/n=0
    differs: above-margins/n=0 before-wide/n=0 below-margins/n=0 coloured/n=0 on-combining/n=0 on-wide/n=0 within-wide/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9tpb bn4v c23f cm8x dujy egr5 fc5u gaqi giq2 h3tn idx6 kk61 l8q8 nmmt oamz p64t p67s ptgi q66b qfiv r0uq sm21 t3oo tnmf tp08 v259 vmar w1k0 wb30 zisw
  IL:
    pass: 16ww 1e1g 34gb 4813 4oxk 5j57 6ag9 6u62 8esc 8p78 9zni a6jh amrn atoa bj2k c32w d6la d758 ddny e4dn efmd eqx6 eu8t f1w8 g3hg gexs gg4f gj8u gr53 h7gm hay7 ijgj j6ig jii5 knpo kslf kxvf lgna lqqu n16c n4ge na19 nime o1ge okg0 pa1u qoc2 s60k si0q sx1w t2k7 tj06 tt0s txna tzqn ubh3 v3pm v8b4 vpq5 wfdq xch9 xirm y5vg
    fail: above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=0 bottom-left/n=0 bottom-right/n=0 does-nothing-above-the-top-margin inside-margins/n=0 middle/n=0 moves-the-cursor-to-the-start-of-the-line on-bottom-margin/n=0 on-top-margin/n=0 origin/n=0 top-left/n=0 top-right/n=0
    differs: coloured/n=0 is-obeyed-where-it-cuts-a-string-short
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy c23f cm8x dfu4 dujy fc5u fv1b gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 m0cx n7r6 nmmt nvh4 oamz p67s pfe3 pt6z q66b qeai qfiv qw5o r0uq roeb sdo4 syii t3oo tokz tp08 uab2 uesa v259 vmar w1k0 w9qm wb30 yirf z3hk zisw zsqb
  IND:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl kbjk knuk nsqy tooe wi5z ws7c zrpi
    blocked: 7k4k 8c95 heyv jpit kdmy o1jq vdwq
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 8ohu akah alkl bnmg fkrl g59g ws7c zde3
    differs: is-set-after-an-empty-parameter
  JFY:
    fail: is-consumed-without-a-trace
  KAM:
    pass: 3qe3
    unobservable: 6yl3 o5nw ry7z
  KEY.8-BIT:
    blocked: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq uam7
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    pass: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 2r6k 5llh 5rfp ax7x bwqr f5d4 j151 llow r9vd srh7 ys0l
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg o1l9
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p i9c4
    differs: keys-plain/Alt+Delete keys-plain/Alt+Shift+Delete keys-plain/Ctrl+Alt+Delete keys-plain/Ctrl+Alt+Shift+Delete keys-plain/Ctrl+Delete keys-plain/Ctrl+Shift+Delete keys-plain/Shift+Delete
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f xkyg yws2
  KEY.DOWN:
    pass: dtdg encu z5eq
    differs: keys-decckm/Alt+Down keys-decckm/Alt+Shift+Down keys-decckm/Ctrl+Alt+Down keys-decckm/Ctrl+Alt+Shift+Down keys-decckm/Ctrl+Down keys-decckm/Ctrl+Shift+Down keys-decckm/Shift+Down keys-plain/Alt+Down keys-plain/Alt+Shift+Down keys-plain/Ctrl+Alt+Down keys-plain/Ctrl+Alt+Shift+Down keys-plain/Ctrl+Down keys-plain/Ctrl+Shift+Down keys-plain/Shift+Down
  KEY.ECHO:
    pass: azr6
    unobservable: 6m5r
  KEY.EDITING:
    pass: 07jf 3sjr 6akm 8qgm i9c4 ohok p0uu sv3n
  KEY.END:
    pass: 2t36 oqwh v36e
    differs: keys-plain/Alt+End keys-plain/Alt+Shift+End keys-plain/Ctrl+Alt+End keys-plain/Ctrl+Alt+Shift+End keys-plain/Ctrl+End keys-plain/Ctrl+Shift+End keys-plain/Shift+End
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 8xt3 ayxr nvnl tyzl
    differs: keys-plain/Alt+F1 keys-plain/Alt+F2 keys-plain/Alt+F3 keys-plain/Alt+F4 keys-plain/Alt+Shift+F1 keys-plain/Alt+Shift+F2 keys-plain/Alt+Shift+F3 keys-plain/Alt+Shift+F4 keys-plain/Ctrl+Alt+F1 keys-plain/Ctrl+Alt+F2 keys-plain/Ctrl+Alt+F3 keys-plain/Ctrl+Alt+F4 keys-plain/Ctrl+Alt+Shift+F1 keys-plain/Ctrl+Alt+Shift+F2 keys-plain/Ctrl+Alt+Shift+F3 keys-plain/Ctrl+Alt+Shift+F4 keys-plain/Ctrl+F1 keys-plain/Ctrl+F2 keys-plain/Ctrl+F3 keys-plain/Ctrl+F4 keys-plain/Ctrl+Shift+F1 keys-plain/Ctrl+Shift+F2 keys-plain/Ctrl+Shift+F3 keys-plain/Ctrl+Shift+F4 keys-plain/Shift+F1 keys-plain/Shift+F2 keys-plain/Shift+F3 keys-plain/Shift+F4 sends-csi-with-shift
  KEY.F13-F20:
    pass: 7ad5 bclh ddp5 ddx8 fk85 hfxh o9bb sbjn ucnb
    differs: keys-plain/Alt+F13 keys-plain/Alt+F14 keys-plain/Alt+F15 keys-plain/Alt+F16 keys-plain/Alt+F17 keys-plain/Alt+F18 keys-plain/Alt+F19 keys-plain/Alt+F20 keys-plain/Alt+Shift+F13 keys-plain/Alt+Shift+F14 keys-plain/Alt+Shift+F15 keys-plain/Alt+Shift+F16 keys-plain/Alt+Shift+F17 keys-plain/Alt+Shift+F18 keys-plain/Alt+Shift+F19 keys-plain/Alt+Shift+F20 keys-plain/Ctrl+Alt+F13 keys-plain/Ctrl+Alt+F14 keys-plain/Ctrl+Alt+F15 keys-plain/Ctrl+Alt+F16 keys-plain/Ctrl+Alt+F17 keys-plain/Ctrl+Alt+F18 keys-plain/Ctrl+Alt+F19 keys-plain/Ctrl+Alt+F20 keys-plain/Ctrl+Alt+Shift+F13 keys-plain/Ctrl+Alt+Shift+F14 keys-plain/Ctrl+Alt+Shift+F15 keys-plain/Ctrl+Alt+Shift+F16 keys-plain/Ctrl+Alt+Shift+F17 keys-plain/Ctrl+Alt+Shift+F18 keys-plain/Ctrl+Alt+Shift+F19 keys-plain/Ctrl+Alt+Shift+F20 keys-plain/Ctrl+F13 keys-plain/Ctrl+F14 keys-plain/Ctrl+F15 keys-plain/Ctrl+F16 keys-plain/Ctrl+F17 keys-plain/Ctrl+F18 keys-plain/Ctrl+F19 keys-plain/Ctrl+F20 keys-plain/Ctrl+Shift+F13 keys-plain/Ctrl+Shift+F14 keys-plain/Ctrl+Shift+F15 keys-plain/Ctrl+Shift+F16 keys-plain/Ctrl+Shift+F17 keys-plain/Ctrl+Shift+F18 keys-plain/Ctrl+Shift+F19 keys-plain/Ctrl+Shift+F20 keys-plain/Shift+F13 keys-plain/Shift+F14 keys-plain/Shift+F15 keys-plain/Shift+F16 keys-plain/Shift+F17 keys-plain/Shift+F18 keys-plain/Shift+F19 keys-plain/Shift+F20
  KEY.F5-F12:
    pass: 01qc 4vlr 6wpf 8qgm fett g1as pwr9 wdrz yevn z1cm
    differs: adds-shift-as-a-parameter keys-plain/Alt+F10 keys-plain/Alt+F11 keys-plain/Alt+F12 keys-plain/Alt+F5 keys-plain/Alt+F6 keys-plain/Alt+F7 keys-plain/Alt+F8 keys-plain/Alt+F9 keys-plain/Alt+Shift+F10 keys-plain/Alt+Shift+F11 keys-plain/Alt+Shift+F12 keys-plain/Alt+Shift+F5 keys-plain/Alt+Shift+F6 keys-plain/Alt+Shift+F7 keys-plain/Alt+Shift+F8 keys-plain/Alt+Shift+F9 keys-plain/Ctrl+Alt+F10 keys-plain/Ctrl+Alt+F11 keys-plain/Ctrl+Alt+F12 keys-plain/Ctrl+Alt+F5 keys-plain/Ctrl+Alt+F6 keys-plain/Ctrl+Alt+F7 keys-plain/Ctrl+Alt+F8 keys-plain/Ctrl+Alt+F9 keys-plain/Ctrl+Alt+Shift+F10 keys-plain/Ctrl+Alt+Shift+F11 keys-plain/Ctrl+Alt+Shift+F12 keys-plain/Ctrl+Alt+Shift+F5 keys-plain/Ctrl+Alt+Shift+F6 keys-plain/Ctrl+Alt+Shift+F7 keys-plain/Ctrl+Alt+Shift+F8 keys-plain/Ctrl+Alt+Shift+F9 keys-plain/Ctrl+F10 keys-plain/Ctrl+F11 keys-plain/Ctrl+F12 keys-plain/Ctrl+F5 keys-plain/Ctrl+F6 keys-plain/Ctrl+F7 keys-plain/Ctrl+F8 keys-plain/Ctrl+F9 keys-plain/Ctrl+Shift+F10 keys-plain/Ctrl+Shift+F11 keys-plain/Ctrl+Shift+F12 keys-plain/Ctrl+Shift+F5 keys-plain/Ctrl+Shift+F6 keys-plain/Ctrl+Shift+F7 keys-plain/Ctrl+Shift+F8 keys-plain/Ctrl+Shift+F9 keys-plain/Shift+F10 keys-plain/Shift+F11 keys-plain/Shift+F12 keys-plain/Shift+F5 keys-plain/Shift+F6 keys-plain/Shift+F7 keys-plain/Shift+F8 keys-plain/Shift+F9
  KEY.FUNCTION:
    pass: 3q4z 5ea9 l2wu
  KEY.HOME:
    pass: ehvc t22q t44x
    differs: keys-decckm/Alt+Home keys-decckm/Alt+Shift+Home keys-decckm/Ctrl+Alt+Home keys-decckm/Ctrl+Alt+Shift+Home keys-decckm/Ctrl+Home keys-decckm/Ctrl+Shift+Home keys-decckm/Shift+Home keys-plain/Alt+Home keys-plain/Alt+Shift+Home keys-plain/Ctrl+Alt+Home keys-plain/Ctrl+Alt+Shift+Home keys-plain/Ctrl+Home keys-plain/Ctrl+Shift+Home keys-plain/Shift+Home
  KEY.INSERT:
    pass: 3y7p ohok
    differs: keys-plain/Alt+Insert keys-plain/Ctrl+Alt+Insert keys-plain/Ctrl+Insert
  KEY.KEYPAD.APPLICATION:
    pass: 2ndu 5ium ib04 sw76 toq1
  KEY.KEYPAD.CURSOR:
    pass: 5zm9
    differs: adds-modifiers keys-deckpam/KP_Begin keys-deckpam/KP_Delete keys-deckpam/KP_Down keys-deckpam/KP_End keys-deckpam/KP_Home keys-deckpam/KP_Insert keys-deckpam/KP_Left keys-deckpam/KP_Next keys-deckpam/KP_Prior keys-deckpam/KP_Right keys-deckpam/KP_Up
    unsupported: dsf9
  KEY.KEYPAD.DECNKM:
    pass: 1fvt 948g fdfb jzez
  KEY.KEYPAD.DIGITS:
    pass: 3ias
  KEY.KEYPAD.MODIFIED:
    pass: 3tvy
    differs: adds-ctrl-to-enter adds-ctrl-to-pf1 keys-deckpam/Alt+KP_Divide keys-deckpam/Alt+Shift+KP_Divide keys-deckpam/Ctrl+Alt+KP_Divide keys-deckpam/Ctrl+Alt+Shift+KP_Divide keys-deckpam/Ctrl+KP_Divide keys-deckpam/Ctrl+Shift+KP_Divide keys-deckpam/Shift+KP_Divide
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    unsupported: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke itm6 mnb6 mw24 oofu qpji sqn6 urru vks5 vrvj x958 yi0u zyks
  KEY.KEYPAD.OPERATORS:
    pass: 3tvy hwjj qgeu xxv9
    unsupported: dns0 obv1 uo5x
  KEY.KEYPAD.PF:
    pass: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    blocked: 13ch 6pw5 j10c j6sx mgsn phl3 xbhj y7g7 ysen
  KEY.KITTY.ALTERNATE:
    blocked: 2n3q 3dhs 98te b7hw kjku ub5s
  KEY.KITTY.DISAMBIGUATE:
    blocked: 2j4i 3i5y 4znq 5krv 6rfx 7rnz 7zns aurp i2rb ij2q jscf mzzo ngbo njzq rez0 s4fw u4je uwhj xxz5 zi8h zxly
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    blocked: 40fy 8bi2 9ojo aisw bz5k e4q8 oufz vsdj wqy9 x5k7
  KEY.KITTY.KEYPAD:
    blocked: 2ryu 2z89 4g9v 4ujk 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    blocked: 02nd 0z3d 3dhs 68so 7sns bzqx jr7a
  KEY.KITTY.MODIFIER:
    blocked: duj4 qd6s
  KEY.KITTY.TEXT:
    blocked: 1f8g 1ryx 7gqg eqxf ub5s yohz
  KEY.KITTY.TWO-FORMS:
    blocked: 5fn7 aurp nt7n qz59
  KEY.LEFT:
    pass: o1l9 x4a2
    differs: keys-plain/Alt+Left keys-plain/Alt+Shift+Left keys-plain/Ctrl+Alt+Left keys-plain/Ctrl+Alt+Shift+Left keys-plain/Ctrl+Left keys-plain/Ctrl+Shift+Left keys-plain/Shift+Left
  KEY.LEGACY:
    pass: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    pass: 5llh
  KEY.LOCKED:
    unsupported: u26b uaai
  KEY.META:
    unobservable: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: rm2d vhxw
    blocked: 3isj oqsb pjbo qau4 ux2d
  KEY.MODIFY.META:
    unobservable: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    pass: l1a4
    unsupported: mcfx xgtj
  KEY.NAMED:
    pass: 6akm i6d1 iuxc m0a6 p0uu u6jv
    differs: keys-plain/Ctrl+Find keys-plain/Ctrl+Help keys-plain/Ctrl+Menu keys-plain/Ctrl+Select
  KEY.NEW-LINE:
    blocked: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    unsupported: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj p6tn r2fh sphh tdt5 tpd0 vyw8 wcax
  KEY.OTHER.2:
    unsupported: 17dx 1gv7 1qy8 3x6c 487a 4ng8 4znq 6cbf 7pmg 7uq7 7v9q a53g cjra gc68 i28o i4ow i74h iupo m3qz ml2a o76j p72j pwt2 q9g8 rm2d ubrs v3w8 wag9 xfj2 xrv2 xx39 y7g7 zwx6
    unobservable: 6nlz
  KEY.OTHER.3:
    unsupported: xx39
  KEY.PAGE:
    pass: 07jf 3sjr gx5a
    differs: keys-plain/Alt+Next keys-plain/Alt+Prior keys-plain/Ctrl+Alt+Next keys-plain/Ctrl+Alt+Prior keys-plain/Ctrl+Next keys-plain/Ctrl+Prior
  KEY.PF:
    pass: i1m7 vwf2
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fnvm i9mc
  KEY.RIGHT:
    pass: djc5 g5cw
    differs: keys-plain/Alt+Right keys-plain/Alt+Shift+Right keys-plain/Ctrl+Alt+Right keys-plain/Ctrl+Alt+Shift+Right keys-plain/Ctrl+Right keys-plain/Ctrl+Shift+Right keys-plain/Shift+Right
  KEY.SUN.CURSOR:
    unsupported: 2lv1
  KEY.SUN.FUNCTION:
    unsupported: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw no58 p1gk qz59 tmwa uupp xkyg ykrd
  KEY.SUN.NAMED:
    unsupported: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151 uam7
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 iccm ivww oz7w vdw5 whlg
  KEY.UP:
    pass: 09qw fw6h i6gk
    differs: keys-decckm/Alt+Shift+Up keys-decckm/Alt+Up keys-decckm/Ctrl+Alt+Shift+Up keys-decckm/Ctrl+Alt+Up keys-decckm/Ctrl+Shift+Up keys-decckm/Ctrl+Up keys-decckm/Shift+Up keys-plain/Alt+Shift+Up keys-plain/Alt+Up keys-plain/Ctrl+Alt+Shift+Up keys-plain/Ctrl+Alt+Up keys-plain/Ctrl+Shift+Up keys-plain/Ctrl+Up keys-plain/Shift+Up puts-the-modifiers-second
  KEY.USER:
    differs: is-not-used-on-a-pc-keyboard
    unsupported: 3jkl 3sc7 ck12 cqa4 lv0f z9nk
  KEY.VT220.COMMA:
    unsupported: c4cu epey wj8d
  KEY.VT220.EDITING:
    unsupported: evqk k8ln tbl1 uo89 wjhc z8f3
  KEY.VT220.FUNCTION:
    unsupported: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    pass: 1s6q 3y3b 4g9h 7hup 9k7b jbv6 mcoj qqhp ss94 v9ca zk0r zsos
    unsupported: 7cgm
  KEY.VT220.MODIFIERS:
    unsupported: 8c6x 95en ct10 czlo i7co kva4
    blocked: zcnf
  KEY.VT52.CURSOR:
    unsupported: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    unsupported: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oh6c qia0 s47j stw6 wlm0
  KEY.VT52.PF:
    unsupported: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    fail: answers-ok-and-shows-nothing-of-a-picture-that-is-only-stored answers-once-for-all-chunks answers-with-an-error-for-too-few-pixels answers-with-an-error-for-what-is-no-png fresh gives-an-id-for-a-number inflates-a-png inflates-pixels joins-chunks keeps-an-error-to-itself-at-the-second keeps-ok-to-itself-when-asked refuses-an-id-together-with-a-number shows-a-png shows-chunks-where-the-cursor-is-at-the-last shows-nothing-for-a-negative-format shows-rgb-pixels-at-the-cursor shows-two-pictures-that-have-no-id still-reports-an-error-at-the-first-level-of-quiet takes-an-empty-last-chunk takes-an-id-of-32-bits takes-rgba-pixels-by-default takes-the-level-of-quiet-from-the-last-chunk
    blocked: hm84
  KITTY.GRAPHICS.DELETE:
    blocked: 32j0 3izs 4yqs 5e4s 9twl bcaf jbyq ste7 ulqa x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    blocked: 09bz 1p9h 65uu 6h9q 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv ulxp w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    blocked: ajpw b45y fgyn ut6a xyk1 y02l
  KITTY.GRAPHICS.PUT:
    fail: answers-enoent-for-a-picture-that-it-lacks
    blocked: 2q9g 3ufj 8xc9 a2yp lume qq1p v7q8 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    fail: answers-ok answers-with-an-error-for-a-file-that-does-not-exist
    blocked: 9mhv
  KITTY.GRAPHICS.SCREEN:
    blocked: 62zn bs3o dny7 jkrl qr3y r0ca shqs uc8z vd3x yzqv
  KITTY.POP:
    blocked: a6k7 b9kk fgv0 g9me na19 o86d z435
  KITTY.PUSH:
    blocked: 1dt8 29lm 3czd grn8 i7f0 j9ln pb63 v9dr
  KITTY.QUERY:
    unsupported: 1e1g 7abu 7bg9 a6jh
    blocked: nkay
  KITTY.SET:
    blocked: 0re1 3e8r 3yv2 c6w3 dw6t odlw vor9
  LF:
    pass: 02zs 164z 1e1g a6jh akah b29t bkxk bnmg dydw fkrl h9wo kbjk knuk na19 nsqy rndy tooe w678 wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy nkay o1jq vdwq
  LNM:
    unsupported: 4xdf f9pf nald pzgm
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    pass: 19l1 6a6m nhaa uzwp
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    pass: 19l1 4h8g pa8g uzwp
  LS3R:
    pass: t3db
    blocked: msk5
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3 vcbn
    differs: prints-the-scrolling-region
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    pass: 0qqd 8prc no97
    fail: is-not-ended-by-the-private-form
  MOUSE.DRAG:
    pass: 1tzk 5mxa 6o00 9mgz cl6n fqgh ixsf mw1w nsyg p02c s5gq u04a viye
    differs: adds-16-for-ctrl names-the-lowest-button-that-is-down
  MOUSE.EXTRA:
    fail: sends-128-for-button-8 sends-129-for-button-9 sends-the-code-as-one-byte
    differs: reports-a-drag-and-the-release
    unsupported: lcjk
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 6ul4 al48 bvus fh1y hu5d kqw6 nsyg seki x6e3 zlra
  MOUSE.MODIFIERS:
    pass: dnaq e8dk nsyg p2jb pmjb
    unobservable: 0cdj fg9g
    skipped: ls9r
  MOUSE.MOTION:
    pass: bxey
    fail: goes-on-after-a-key reaches-the-corners reports-each-move stops-when-the-mode-is-reset
    differs: adds-16-for-ctrl ends-in-a-capital-m-in-the-sgr-encoding takes-the-urxvt-encoding uses-the-code-of-a-release
    unsupported: ajdb
  MOUSE.NORMAL:
    pass: 4qgz 6o00 8boa 8cbd 8nfk a4nx bjwq btl3 ftki ha82 ib1c ihzi ixsf liqd o76u q5u5 rd77 risx rqyu s5gq sa5c scgb t56y u89v ux7h
    differs: sends-nul-for-a-column-past-223 stops-at-a-full-reset
  MOUSE.PIXELS:
    unsupported: 286e fnel
  MOUSE.READLINE-DELETE:
    unsupported: 9yjp
  MOUSE.READLINE-MOVE:
    unsupported: 7q7b a1o9 hrdj
  MOUSE.READLINE-PASTE:
    unsupported: '7178'
  MOUSE.SCROLL:
    unsupported: 233n 8whg 9bft 9mh9 jna9 z0t2
  MOUSE.SGR:
    pass: 0jdh 1w3t bylv dnfj ffb0 jeel m94t mav8 mrx9 n7or vnnx wcbm y6ia ywlb zg8b
    blocked: ajdb
  MOUSE.TILT:
    pass: 3ywm 9ybu u04a
    differs: reports-the-release
  MOUSE.URXVT:
    pass: m94t nj5i wcbm xsy4 y6mi
    unsupported: zxqn
  MOUSE.UTF8:
    pass: 51bu bmf1 d6vu wcbm wnb4
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c l60k nsyg pmjb qy3l
    unobservable: 0cdj
    skipped: 77hx
  MOUSE.X10:
    pass: 419k 5317 6o00 c9mz htyk u04a ybjk
    differs: leaves-out-the-wheel
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs 164z akah b29t bkxk bnmg dydw fkrl h2yd kbjk nsqy tooe wi5z ws7c zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn n0yl xg5z
  OSC.1:
    pass: 7qf8 n0yl uxbn
  OSC.10:
    pass: 5v9y vn9i z8a3
    fail: goes-on-to-the-next-colours
    differs: passes-over-a-bad-colour
    unobservable: 7qf8
  OSC.10.QUERY:
    pass: 1e1g 7qf8 8g2u a6jh bjgn vpq5
    differs: goes-on-to-the-next-colours
  OSC.104:
    fail: takes-back-every-colour-when-given-no-number
    unsupported: 7qf8 bd5t lb5l x6eq
  OSC.105:
    pass: 7qf8
    blocked: x6eq
  OSC.106:
    pass: 7qf8
    unobservable: yce2
  OSC.11:
    pass: 5v9y vn9i z8a3
    unobservable: 7qf8
  OSC.11.QUERY:
    pass: 1e1g 7qf8 8g2u a6jh bjgn vpq5
  OSC.110:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.111:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.112:
    fail: split takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.113:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.114:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.115:
    differs: leaves-the-screen-and-the-cursor-alone
    blocked: x6eq
  OSC.116:
    differs: leaves-the-screen-and-the-cursor-alone
    blocked: x6eq
  OSC.117:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.118:
    differs: leaves-the-screen-and-the-cursor-alone
    blocked: x6eq
  OSC.119:
    fail: takes-back-a-changed-colour
    differs: leaves-the-screen-and-the-cursor-alone
  OSC.12:
    pass: 1e1g 5v9y a6jh vn9i vpq5 z8a3
    unobservable: 7qf8
  OSC.12.QUERY:
    pass: 8g2u
  OSC.13:
    pass: z8a3
    unobservable: 7qf8
  OSC.13.QUERY:
    pass: 8g2u
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8
  OSC.1337.FILE:
    unsupported: 1p9h 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q u9we y07o
  OSC.14:
    pass: z8a3
    unobservable: 7qf8
  OSC.14.QUERY:
    pass: 8g2u
  OSC.15:
    blocked: z8a3
    unobservable: 7qf8
  OSC.15.QUERY:
    unsupported: 8g2u
  OSC.16:
    blocked: z8a3
    unobservable: 7qf8
  OSC.16.QUERY:
    unsupported: 8g2u
  OSC.17:
    pass: z8a3
    unobservable: 7qf8
  OSC.17.QUERY:
    pass: 8g2u
  OSC.18:
    blocked: z8a3
    unobservable: 7qf8
  OSC.18.QUERY:
    unsupported: 8g2u
  OSC.19:
    pass: z8a3
    unobservable: 7qf8
  OSC.19.QUERY:
    pass: 8g2u
  OSC.2:
    pass: 7qf8 ae29 bjgn i1f1 kg2f q351 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    pass: 0jnc 18vp 38vl 3etv 5v9y 6med 81r0 94gq llc7 m704 vn9i w1oy yvqj
    differs: is-taken-back-by-a-soft-reset stops-at-a-bad-colour
    unobservable: 7qf8
  OSC.4.QUERY:
    pass: 1i94 2wx8 7qf8 a118 bjgn
  OSC.46:
    pass: 7qf8
  OSC.5:
    differs: follows-the-palette-in-osc-4
    blocked: zdfd
    unobservable: 7qf8
  OSC.5.QUERY:
    unsupported: 2wx8 7qf8
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    pass: rh0u
  OSC.51:
    pass: 7qf8
  OSC.52:
    pass: 2bg4 7qf8
    unobservable: 1q4s 22yb 6u7u 7kb3 oe0l
  OSC.52.QUERY:
    unsupported: 11wy erox h6gk lj55
  OSC.6:
    pass: 7qf8
    unobservable: yce2
  OSC.60:
    fail: answers-with-a-list
  OSC.61:
    unsupported: 0n92
  OSC.62:
    unsupported: 0n92
  OSC.66:
    unsupported: 1uc4 bjgn mlp2 q7ay r8c4 txdw y9zp
  OSC.66.SCALE:
    unsupported: 28f2 4v7c q7ay y07d
  OSC.7:
    pass: 7qf8
    unobservable: 0kfm
  OSC.777:
    pass: 7qf8
  OSC.8:
    unobservable: 2iti 5pzz 64gp 9wra bjgn c0v7 c51p c74y dor0 gz3z oy2e vpq5 xai6 y3e0 y83y zwab
  OSC.9:
    pass: 7qf8
    unobservable: 1uc4
  OSC.9.4:
    pass: 7qf8
    unobservable: dorc khmw qd8x u9kc unlk wtv1
  OSC.99:
    pass: 7qf8
    unobservable: 4qbu meja
  OSC.99.QUERY:
    unsupported: 62su
  OSC.SUN-ICON-FILE:
    pass: 7qf8
  OSC.SUN-ICON-LABEL:
    fail: leaves-the-screen-and-the-cursor-alone sets-the-icon-label
  OSC.SUN-TITLE:
    fail: leaves-the-screen-and-the-cursor-alone sets-the-title
  PAD:
    differs: is-consumed-without-a-trace
  PARSE.CONTROLS:
    pass: 5m7z ba6y dq2x
    fail: a-control-acts-inside-an-escape-sequence a-control-may-follow-an-intermediate del-is-ignored nul-is-ignored
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
    differs: a-number-beyond-32-bits-does-not-wrap-round
  PARSE.OSC-BEL:
    pass: 08hs btd3
  PARSE.RESTART:
    fail: drops-a-private-marker drops-an-intermediate restarts-a-control-sequence restarts-an-escape-sequence
    differs: ends-a-string
  PARSE.UNKNOWN-CSI:
    pass: 2ddz 8jaq gefh js2w lrnn mn2f n9rh odko yqq3
    fail: an-intermediate-makes-another-function
    differs: a-digit-after-an-intermediate-spoils-the-sequence a-late-marker-spoils-the-sequence
  PARSE.UNKNOWN-DCS:
    pass: d96a kl07 o0m2
    differs: does-not-end-at-bel swallows-format-effectors
  PARSE.UNKNOWN-ESC:
    pass: i063 lrnn vg7j
    fail: an-intermediate-and-its-final-byte-are-consumed an-intermediate-makes-another-function two-intermediates-are-consumed
  PARSE.UNKNOWN-OSC:
    pass: d96a
    fail: may-be-empty need-not-start-with-a-number
    differs: swallows-format-effectors
  PASTE.BRACKETED:
    pass: 5p7b 6o00 gnbr ihzi nofd ojk4
    skipped: 1ljw 2gwt fbjo wjy9
  PASTE.NEWLINES:
    skipped: e7nr f0fb
  PASTE.PLAIN:
    pass: 5p7b 6hs8
    skipped: 1ljw 5os3 ld0u okuq
  PASTE.QUOTED:
    unsupported: 7ad6 npqs wy3h
    skipped: e3s2
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  PTX:
    pass: truk
  PU1:
    pass: truk
  PU2:
    pass: truk
  PUM:
    pass: d96a
    unobservable: j2ef
  QUAD:
    pass: truk
  REFLOW:
    blocked: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    blocked: 0bmt 3kn2
  REFLOW.CURSOR:
    blocked: 0u1f 1n6a 2mlu 4fu4 8ybs fuo0 rehm v584
  REFLOW.STYLES:
    blocked: k4dm l2rn yv1c
  REFLOW.TEXT:
    blocked: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    blocked: 0dyx 3hx2 bist p702 s24f
  REGIS:
    pass: aa4y dh83 qd74
  REP:
    unsupported: 01d0 0884 16ww 1v2a 23ab 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 6u62 6zpr 8oo5 8xaw amrn apst atoa b2r2 b72e bwg9 d758 ddny efmd eqx6 fc8e gmwl hay7 hkre jii5 kdsx knpo kyvg mfh7 mi3d n16c n4ge nime o1ge okg0 pa1u pu8w pzrl qoc2 rksx rny9 roqz s60k sk7t sx1w tmth v3pm xr20 z1la
  RESIZE:
    pass: nge9 qboh uwj7 xg0v
    differs: takes-the-new-size
  RESIZE.HEIGHT:
    blocked: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 kvld
  RESIZE.SETTINGS:
    blocked: 0cza 3bxk h8pe ie00 yhrh
  RI:
    pass: 02zs 164z 1e1g 9emj akah b29t bnmg dydw fkrl kbjk na19 npde nsqy oics tooe vpq5 wi5z ws7c z5nz zrpi
    blocked: 7k4k 8c95 jpit kdmy o1jq vdwq
  RIS:
    pass: 02zs 0a1o atr8 b29t bnmg dydw fkrl gsvu gwqu mg92 mqqt mv00 niji nqzf o0le ooxn pqw7 tm89 tnmt tooe uzn6
    blocked: 8c95 jpit pxsd xh2r
  RM:
    pass: 48wg aaga
    fail: goes-on-past-a-mode-that-it-does-not-know
  RS:
    pass: d96a
  S7C1T:
    fail: prints-nothing
    blocked: w4l4
  S8C1T:
    fail: makes-a-reply-start-with-the-code-of-csi still-accepts-7-bit-controls
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: 1jk0 iosf q3mj zaee
    blocked: 1mn5
  SCOSC:
    pass: 02zs 164z 4d1c akah bnmg cnju dydw fkrl kbjk l661 njex nsqy ps09 s292 tooe wi5z ws7c x2n7 zrpi
    differs: wrap-pending
  SCS.0:
    pass: 24it cup4 do15 f70y sonh t6z1 u7g7
    fail: keeps-capitals-digits-and-most-punctuation
    unobservable: 7ayi
  SCS.1:
    pass: b6v5 d96a
  SCS.2:
    pass: b6v5 d96a
  SCS.4:
    blocked: 2p8s 5e9t xqzi
  SCS.5:
    blocked: xqzi
  SCS.6:
    blocked: xqzi
  SCS.7:
    blocked: xqzi
  SCS.9:
    blocked: xqzi
  SCS.A:
    unsupported: l5bp nwpq uq2v uqlj
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    blocked: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    fail: prints-nothing
  SCS.DEC-GREEK:
    fail: prints-nothing
  SCS.DEC-HEBREW:
    fail: prints-nothing
  SCS.DEC-TURKISH:
    fail: prints-nothing
  SCS.E:
    blocked: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    blocked: xqzi
  SCS.GRAVE:
    blocked: xqzi
  SCS.GREEK:
    fail: prints-nothing
  SCS.H:
    blocked: 2p8s 5e9t xqzi
  SCS.HEBREW:
    fail: prints-nothing
  SCS.ISO-CYRILLIC:
    fail: prints-nothing
  SCS.ISO-GREEK:
    fail: prints-nothing
  SCS.ISO-HEBREW:
    fail: prints-nothing
  SCS.K:
    blocked: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    fail: prints-accented-letters-for-ascii-ones
    blocked: nkuo
  SCS.LATIN-2:
    fail: prints-nothing
  SCS.LATIN-5:
    fail: prints-nothing
  SCS.PORTUGUESE:
    fail: replaces-signs-of-ascii serves-from-g1-and-keeps-letters-and-digits
  SCS.Q:
    blocked: 2p8s 5e9t xqzi
  SCS.R:
    blocked: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    fail: prints-nothing
  SCS.SERBO-CROATIAN:
    fail: loads-ascii-for-want-of-a-table prints-nothing
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    fail: differs-from-latin-1-in-five-places prints-accented-letters-for-ascii-ones serves-from-g1
  SCS.SWISS:
    blocked: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    unsupported: 10vy 4mrx ejjo x8jy
  SCS.TURKISH:
    fail: prints-nothing
  SCS.Y:
    blocked: 2p8s 5e9t xqzi
  SCS.Z:
    blocked: 2p8s 5e9t xqzi
  SD:
    pass: 1fi7 34gb 4813 4ikk 4oxk 4y47 8esc 8n79 bj2k cn3x d6la d758 dcjx dnj2 e4dn eu8t f1w8 fgfk g3hg g5v2 gg4f gj8u h8yo krk3 kslf kxvf lgna mf7q n16c nhbv nime noze okg0 pa1u si0q tj06 tt0s tzqn ubh3 v8b4 vn5r w0ue wfdq xa90 xch9 y5vg z3ja
    fail: inside-margins/n=past origin/n=past
    differs: above-margins/n=past below-margins/n=past middle/extra
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SD.CARET:
    unsupported: 4813 4ikk d758 hay7 krk3 n16c nime okg0 pa1u
    blocked: 27fu 4r87 b3hv l7ho roeb yirf
  SDS:
    pass: truk
  SEE:
    pass: d96a wwj1
  SGCI:
    pass: truk
  SGR:
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of yfja
  SGR.0:
    pass: 02zs 1e1g 5amn 9q5f a6jh arbl b29t br93 dsdr dupm f8nt h9wo or40 vpq5 waiq
    blocked: x2v5
    unobservable: 3nte cr6e urbx
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t h9wo vpq5
  SGR.10:
    pass: d96a l4ah
  SGR.100:
    pass: ituj
  SGR.101:
    pass: uilo
  SGR.102:
    pass: ih6n
  SGR.103:
    pass: rsl6
  SGR.104:
    pass: zmzg
  SGR.105:
    pass: q3oh
  SGR.106:
    pass: 8rr3
  SGR.107:
    unobservable: 0aqf
  SGR.11:
    pass: d96a l4ah
  SGR.12:
    pass: d96a l4ah
  SGR.13:
    pass: d96a l4ah
  SGR.14:
    pass: d96a l4ah
  SGR.15:
    pass: d96a l4ah
  SGR.16:
    pass: d96a l4ah
  SGR.17:
    pass: d96a l4ah
  SGR.18:
    pass: d96a l4ah
  SGR.19:
    pass: d96a l4ah
  SGR.2:
    unobservable: nbnd
  SGR.20:
    pass: d96a l4ah
  SGR.21:
    unobservable: dgcv
  SGR.22:
    pass: dard iw96
    unobservable: szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 pq14
    unobservable: knt1
  SGR.25:
    unobservable: 45s9 iw96
  SGR.26:
    pass: d96a l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    blocked: f8v6 iw96
  SGR.29:
    unobservable: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    unobservable: ai6z
  SGR.31:
    pass: 02zs 0a1o 1e1g a6jh b29t h9wo uvb8 vpq5
    blocked: nkay
  SGR.32:
    pass: uvav
  SGR.33:
    pass: b5tv
  SGR.34:
    pass: vk7s
  SGR.35:
    pass: ywgg
  SGR.36:
    pass: 4t86
  SGR.37:
    pass: w5ay
  SGR.38:
    pass: 2ijd
    differs: takes-the-next-value-with-it
  SGR.38.2:
    pass: dlfs i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.38.2.COLON:
    fail: skips-parts-after-blue
    unsupported: 5wmj 91gv n1x7 rmad x1ed
  SGR.38.5:
    pass: 09hj 8op1 cdn0 d758 im34 kb8y lan1 mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 takes-an-index-that-is-cut-off-as-0
    unobservable: 0k9d 3v8r lctp
  SGR.38.5.COLON:
    unsupported: 5sba byhm n1x7 rmad tutv uz61
  SGR.38.COLON:
    pass: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    fail: ends-underlining leaves-other-attributes-on
  SGR.4.1:
    fail: draws-one-straight-line stands-among-other-values
  SGR.4.2:
    fail: draws-two-lines stands-among-other-values
  SGR.4.3:
    fail: ends-with-all-underlining gives-way-to-a-straight-underline replaces-a-straight-underline
    unobservable: rmad xb74
  SGR.4.4:
    unobservable: ig8f rmad
  SGR.4.5:
    unobservable: hs64 rmad
  SGR.40:
    pass: rpew
  SGR.41:
    pass: 02zs 0a1o 3uop b29t
  SGR.42:
    pass: 7g0p
  SGR.43:
    pass: 07qv
  SGR.44:
    pass: gcb0
  SGR.45:
    pass: rub2
  SGR.46:
    pass: bwk1
  SGR.47:
    pass: xmu2
  SGR.48:
    pass: 2ijd
    differs: takes-the-next-value-with-it
  SGR.48.2:
    pass: dlfs ev8k i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    unsupported: 5wmj 64mn 91gv n1x7 rmad x1ed
  SGR.48.5:
    pass: 09hj 0k9d 3v8r 8op1 cdn0 d758 kb8y pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index ignores-an-index-over-255 middle/colour=256 takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
    unobservable: im34 mval
  SGR.48.5.COLON:
    unsupported: 5sba byhm n1x7 rmad tutv uz61
  SGR.48.COLON:
    pass: bjj0 hi5a x4pe
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    unobservable: 3dpp
  SGR.50:
    pass: d96a l4ah
  SGR.51:
    pass: d96a l4ah
  SGR.52:
    pass: d96a l4ah
  SGR.53:
    unobservable: br8n d0tw
  SGR.54:
    pass: d96a l4ah
  SGR.55:
    unobservable: g3qc gbas
  SGR.56:
    pass: d96a l4ah
  SGR.57:
    pass: d96a l4ah
  SGR.58.2:
    unobservable: lo9q
  SGR.58.2.COLON:
    unobservable: lo9q
  SGR.58.5:
    unobservable: kb8y lo9q u9sz
  SGR.58.5.COLON:
    unobservable: lo9q u9sz
  SGR.59:
    unobservable: f85g
  SGR.6:
    unobservable: 3dpp
  SGR.60:
    pass: d96a l4ah
  SGR.61:
    pass: d96a l4ah
  SGR.62:
    pass: d96a l4ah
  SGR.63:
    pass: d96a l4ah
  SGR.64:
    pass: d96a l4ah
  SGR.65:
    pass: d96a l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t h9wo n746 vpq5
  SGR.8:
    unsupported: l9m5
  SGR.9:
    unobservable: c19c
  SGR.90:
    pass: h0pu
  SGR.91:
    pass: 1bmc
  SGR.92:
    pass: d14g
  SGR.93:
    pass: ma97
  SGR.94:
    pass: m2eh
  SGR.95:
    pass: 5b2y
  SGR.96:
    pass: '9350'
  SGR.97:
    pass: 7jvn
  SGR.COLON:
    pass: dic0 pcr4
  SI:
    pass: 1bhd bt1o
  SIXEL:
    unsupported: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz qd74 rkt4 slyn uz1t vpq5 yj0l zbm7 zwty
    blocked: zdil
  SIXEL.COLOUR:
    unsupported: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 robc tec3 vpq5 z28f
  SIXEL.CURSOR:
    unsupported: 940f es7s g0fn t3ey tg2a vj2n
  SIXEL.RASTER:
    unsupported: 19vc 91kx a325 ejz1 jem6 n8r9 oq9p r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    unsupported: 62zn 6snr 8hsr 94rd ag77 jkrl jtfv kzr7 q968 ry7z shqs uc8z vpq5 w4x1 yzqv
  SL:
    pass: g3hg
    fail: above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual inside-margins/n=1 inside-margins/n=absent inside-margins/n=last inside-margins/n=past inside-margins/usual middle/extra middle/n=1 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-one-column-by-default moves-the-text-left on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual
    differs: alternate/n=0 before-wide/n=0 bottom-left/n=0 bottom-right/n=0 coloured/n=0 inside-margins/n=0 middle/n=0 on-combining/n=0 on-wide/n=0 origin/n=0 top-left/n=0 top-right/n=0 within-wide/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SM:
    pass: aaga zwnp
    fail: goes-on-past-a-mode-that-it-does-not-know
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: kl07
    fail: does-not-end-at-a-lone-backslash prints-nothing
    differs: does-not-end-at-bel swallows-format-effectors
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op
    blocked: vuoi
  SPI:
    fail: is-consumed-without-a-trace
  SR:
    pass: g3hg
    fail: above-margins/n=1 above-margins/n=absent above-margins/n=last above-margins/n=past above-margins/usual alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual inside-margins/n=1 inside-margins/n=absent inside-margins/n=last inside-margins/n=past inside-margins/usual loses-what-passes-the-last-column middle/extra middle/n=1 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-the-text-right on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual origin/n=1 origin/n=absent origin/n=last origin/n=past origin/usual top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    differs: alternate/n=0 before-wide/n=0 bottom-left/n=0 bottom-right/n=0 coloured/n=0 inside-margins/n=0 middle/n=0 on-combining/n=0 on-wide/n=0 origin/n=0 top-left/n=0 top-right/n=0 within-wide/n=0 wrap-pending/n=0
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l7ho l8q8 nhbv nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SRM:
    pass: 3qe3
    unobservable: 5nfv o5nw ry7z wdct
  SRS:
    pass: truk
  SRTM:
    pass: d96a
    unobservable: j2ef
  SS2:
    unsupported: ac7w nj6v oq1k rarx veq0
  SS3:
    unsupported: 4j41 ac7w rarx veq0
  ST:
    pass: h1xp
  STS:
    pass: truk
  STX:
    pass: d96a
  SU:
    pass: 0ccj 1e1g 1fi7 34gb 4813 4ikk 4oxk 4y47 8c7w 8esc 8n79 a6jh bj2k cn3x d6la d758 dcjx dnj2 e4dn eu8t f1w8 fgfk g3hg g5v2 gg4f gj8u h2u5 h7gm h8yo hay7 kslf kxvf lgna mf7q n16c na19 nhbv nime noze okg0 pa1u si0q t2k7 tj06 tt0s tzqn ubh3 v8b4 vn5r vpq5 w0ue wfdq xa90 xch9 y5vg z3ja
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4ptg 4r87 80sw 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy fc5u gaqi giq2 h3tn idx6 kk61 l4te l7ho l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq roeb syii t3oo tp08 v259 vmar w1k0 wb30 yirf zisw
  SUB:
    pass: 630r pauk v89w
    fail: abandons-a-control-sequence
    differs: leaves-no-mark
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc hay7 hbyu sm9u wg48
    differs: middle/which=5
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 1a1n 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad m0u0 mhr5 nwqy pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q xiyo xmqp z69e zzwv
    unobservable: 0f8j 1si1 a4p9 bb0f c9sm chji cjk9 lvl1 m4sz p3tx q552 qan4 t716 x5lh xfvw xsyi
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    pass: 0sbo 1e0t 6y03 8qny g20i kgj0 vuat wbzq whjh zeu9
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 cy9s gq19 j7ih nq3w pr7k vpq5 yjjg
    differs: leaves-the-one-before-it-when-it-has-no-room
    blocked: uw3c
    unobservable: o4dt
  TEXT.MALFORMED:
    differs: a-byte-that-is-never-valid-shows-as-one-replacement a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed a-lead-byte-starts-afresh a-sequence-that-a-letter-cuts-short-shows-as-one a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    blocked: dwwl
  TEXT.WIDE:
    pass: 02cu 1tiw 358v 3cpp 46g3 7pgp 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq usar v83f vpq5 x973 yf82 zxmn
    differs: is-dropped-in-the-last-column-without-autowrap leaves-the-last-cell-as-it-was-when-it-wraps
    blocked: 0ux4
  TMUX.PASSTHROUGH:
    differs: reaches-the-outer-terminal
  TSM:
    pass: d96a mkmg
    unobservable: j2ef
  TSS:
    fail: is-consumed-without-a-trace
  TTM:
    pass: d96a
    unobservable: j2ef
  US:
    pass: d96a
  VEM:
    pass: bgvt d96a
    unobservable: j2ef
  VPA:
    pass: 0cfq 1ck3 1e1g 1rz0 1z58 20bj 4f7d 8kae a6jh d758 e4dn fa5t fm0q gbob hay7 hdkb ihg2 iqx6 jchk k6ji ls6n mf7q na19 psfp qw0k svy3 t5ys vpq5 wlyv xevj y5vg
    fail: origin/line=0
    blocked: 0x0u 4r87 5ccl 5foo 82fh dyav fyip idx6 j9od jx2o q1h9 ux81 v3kc
  VPR:
    pass: 0ccj 1fi7 4813 4ikk 4oxk 4y47 5j57 6ag9 8n79 8p78 amrn atoa bj2k c32w cn3x d758 dnj2 e4dn fgfk g3hg gg4f h7gm h8yo hay7 ijgj jii5 knuk kxvf mf7q mi3d nime noze o1ge okg0 pa1u pu8w ql4d qoc2 rp92 si0q tj06 tmth tzqn v3pm vn5r wfdq xa90 xch9 y5vg z3ja zg1y
    differs: above-margins/n=last above-margins/n=past inside-margins/n=last inside-margins/n=past middle/n=huge on-bottom-margin/n=1 on-bottom-margin/n=absent on-bottom-margin/n=last on-bottom-margin/n=past on-bottom-margin/usual on-top-margin/n=last on-top-margin/n=past
    blocked: 27fu 4r87 9atm b3hv c23f idx6 l7ho l8q8 oamz roeb v259 yirf
  VT:
    pass: 164z b29t dydw knuk ws7c
  VT125.WAVEFORM:
    pass: truk
  VT52.ANSI:
    pass: h3iq ugqm urk6
  VT52.ASCII:
    blocked: emxv
  VT52.CUB:
    pass: 02zs 164z akah dydw h3tk kbjk mmdz nsqy zrpi
  VT52.CUD:
    pass: 02zs 164z 8sby a1tv akah dydw kbjk nsqy zrpi
  VT52.CUF:
    pass: 02zs 164z akah dydw kbjk ms8n nsqy zrpi
  VT52.CUP:
    pass: 0cwd 4kd6 jybb u6ft wy2v
    differs: ignores-origin-mode
  VT52.CUU:
    pass: 02zs 164z akah dydw kbjk nsqy pex6 w96z zrpi
  VT52.ED:
    pass: 02zs 164z akah dydw kbjk nsqy qyqe zrpi
  VT52.EL:
    pass: 02zs 164z 2oif akah dydw kbjk nsqy zrpi
  VT52.GRAPHICS:
    unsupported: 7omv lg8y mgfo
  VT52.HOME:
    pass: 02zs 164z 1n28 akah dydw kbjk nsqy zrpi
  VT52.IDENTIFY:
    pass: 5s4a
  VT52.KEYPAD:
    pass: d96a vuzg
    unsupported: vodk
  VT52.NUMERIC:
    pass: d96a vuzg
    unsupported: vodk
  VT52.RI:
    pass: 02zs 164z akah dydw kbjk kfbm nsqy pex6 zrpi
  VTS:
    pass: d96a
  XTCHECKSUM:
    pass: d96a
    blocked: 0zm3 3x1v 6jts 6l7m 6xoq bbhu dj7z f8oz fs68 gxv0 hf00 hlfb lxnq uq0q vqai wr4e ys82 zfgx
  XTFMTKEYS:
    pass: yq4c
    blocked: 23fl
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke jjy3 ond8 vpq5
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh hi1e lb23 vpq5 wztu zg88
  XTGETXRES:
    unsupported: 6005 i4z6 wox4
  XTHIMOUSE:
    differs: does-not-scroll
    unsupported: wkaf
  XTMODKEYS:
    pass: 8r8d
    unobservable: czy0 eg11 o2jj u45o yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 8r8d
    blocked: 6gb9
  XTPOPCOLORS:
    pass: 7qf8
    blocked: 2vox 6ty4 tvj8 zl70
  XTPOPSGR:
    pass: d96a njex wzc0
    unsupported: 5umc 6xjo j88c
  XTPOPSGR.ALIAS:
    blocked: spvn
  XTPUSHCOLORS:
    pass: 7qf8
    unsupported: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578
    blocked: 0n9c 5jdb 99kp b88z lnnr v2cd vlom xddq
    unobservable: 63jz q0ai
  XTPUSHSGR.ALIAS:
    blocked: b88z vlom
  XTQFMTKEYS:
    unsupported: cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n na19 w4m4
  XTREPORTCOLORS:
    unsupported: 39q4 aust
  XTREPORTSGR:
    unsupported: 2epv 2lgn 36py 3ojn 3x1v 6ojv 73xs 7rt5 9bho ba0i bbhu bh4z ctl6 e2dj eqdg esmf gt62 h52f hrdl ilho iwya k5n4 lkpm nv5f nwcr oqrb polp q2m4 q8vu sgnj sjh0 xqfa
  XTRESTORE:
    pass: 278f 2c79 4h3o 7dmh ass0 e4ui o2hd sc87 steh tw0y w65a
    blocked: e1f5 pqqv
  XTRMTITLE:
    pass: 7qf8
    blocked: 290t a344 pdez
  XTSAVE:
    pass: 1s3z 3qe3 sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 1s3z 3qe3
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    unsupported: 9fge a1tv d8gs gqwb kops yxg2
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    unsupported: 28ck 7qf8 9eq8 hkhm nrqe
    blocked: s24n
  XTTITLEPOS:
    unsupported: 39q4
    blocked: o9o5
  XTVERSION:
    unsupported: nuzq nvci rh0u
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unobservable: 45sn
  XTWINOPS.11:
    pass: 27ei
  XTWINOPS.13:
    pass: 74cq
  XTWINOPS.13.2:
    pass: 74cq
  XTWINOPS.14:
    pass: k2gm
  XTWINOPS.14.2:
    pass: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    unsupported: k2gm
  XTWINOPS.18:
    pass: 1e1g 77xh 7qf8 a6jh h9wo j54i y93b
    blocked: nkay
  XTWINOPS.19:
    pass: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    pass: js3d
    differs: answers-with-what-was-set
  XTWINOPS.21:
    pass: js3d
    differs: answers-with-what-was-set
  XTWINOPS.22:
    pass: 7qf8 ep9v
    unsupported: 41yw 7zkg ad07 sf57
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unsupported: pk2u
  XTWINOPS.23:
    pass: 3agh 7qf8
    blocked: 3ybc 6ty4 94wj foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    blocked: enq5
  XTWINOPS.3:
    pass: 7wyf 9csd 9e0e ovdt
    unobservable: 7qf8
  XTWINOPS.4:
    pass: dc34
    differs: keeps-the-height-when-that-is-missing keeps-the-width-when-that-is-missing
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    pass: 3we4 9mfc tnmt
    fail: keeps-the-columns-when-they-are-missing keeps-the-rows-when-they-are-missing
    differs: inside-margins/absent inside-margins/height=30 inside-margins/height=absent inside-margins/usual inside-margins/width=90 inside-margins/width=absent keeps-the-text-and-the-cursor makes-the-screen-larger middle/absent middle/height=30 middle/height=absent middle/usual middle/width=90 middle/width=absent origin/absent origin/height=30 origin/height=absent origin/usual origin/width=90 origin/width=absent
  XTWINOPS.9:
    pass: uijx
    unobservable: anh5
  ZDM:
    pass: d96a
...
