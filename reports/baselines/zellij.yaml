# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 3
target: zellij
version: zellij 0.43.1
profile: xterm
intermittent:
  fail:
  - KEY.ESCAPE
  - KEY.KEYPAD.NUMERIC
  - KEY.KITTY.ALTERNATE
  - PASTE.BRACKETED
  differs:
  - KEY.CTRL
  - KEY.KEYPAD.CURSOR
remeasured:
  BEL:
    6: '*'
  BS:
    6: 02zs 1e1g 6z0b a6jh h3tk h9wo mmdz na19 nkay
  CHA:
    6: 1e1g 4yh4 7c7g a6jh d758 na19 nkay vpq5 y4ec
  CPR:
    6: 02zs 1e1g 4b62 a6jh akah cf1f h1mt h9wo kbjk na19 vpq5 vrk1
  CR:
    6: 02zs 1e1g 4i3b a6jh akah b29t dydw h9wo kbjk ldmq na19 nkay nsqy
  CUB:
    6: 1e1g 4813 a6jh d758 dfaq h9wo vpq5
  CUD:
    6: 4813 6ag9 82qy amrn d758 dy7g moves-down-in-the-same-column na19 nime o1ge okg0 split t3wg v3pm while-alternate while-cursor-hidden zg1y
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
    6: fq1t gtv8 n5r1 s28a s4gz split when-reset-text-piles-up-in-the-last-column while-alternate while-cursor-hidden while-synchronized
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
    7: 3q9y homes-the-cursor-though-it-was-reset-already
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
    7: 79f8 bk4d da5n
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
    7: e3ko moves-the-cursor-home-without-parameters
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
    6: 1e1g 37wr 3elf 9cs9 a6jh bbg9 d758 ddny f4l4 h9wo iws7 jhtn kjbb kq6c kslf lgna na19 ndax nkay on-wide/part=absent on-wide/usual px7t qwdv v3pm vpq5 wn52 yx6l zhio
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
    5: 1i7p 7ni8 outlasts-a-full-reset
    6: f25g vpq5
  HISTORY.REGION:
    5: l4o1
    6: keeps-a-row-that-leaves-a-region-at-the-top leaves-the-rows-below-that-region-in-place penr
  HISTORY.STYLES:
    5: 0vcv
    6: pmr8 xtc9
  HISTORY.SU:
    5: 3zou penr
    6: keeps-the-rows-that-go keeps-the-rows-that-leave-a-region-at-the-top split
  HISTORY.WRAPS:
    6: '*'
  HT:
    6: 02zs 1e1g 6787 6z0b a6jh kfso ykdf
    7: leaves-the-cells-that-it-passes-without-the-pens-rendition
  ICH:
    6: 1e1g a6jh alkl asxm d758 na19 vpq5
    7: t6n2
  IL:
    6: 1e1g 4oxk 5j57 8p78 a6jh c32w d6la d758 eu8t gg4f gr53 ijgj j6ig jii5 kslf lgna na19 nime pa1u ubh3 v3pm vpq5 y5vg
    7: 7s05
  IRM:
    6: 0aas
    7: rpm7 zde3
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
    6: 3okn 6o00 9zxv ajdb dy24 kjec nsyg
  MOUSE.PIXELS:
    6: fnel
  MOUSE.SGR:
    6: ajdb dnfj jeel mav8 mrx9 zg8b
  OSC.0:
    6: 7qf8
  OSC.10.QUERY:
    6: 1e1g 8g2u 9g7x a6jh bjgn vpq5
  OSC.104:
    6: x6eq
  OSC.11.QUERY:
    6: '*'
  OSC.112:
    6: vpq5 x6eq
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
    6: 2iti 64gp 9wra bjgn c51p c74y dor0 gz3z keeps-a-semicolon-in-the-uri oy2e vpq5 xai6 y3e0 y83y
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
    6: k4dm keeps-a-coloured-space-at-the-end-of-a-line
  REFLOW.TEXT:
    6: '*'
  REFLOW.WIDE:
    5: 0dyx s24f
    6: 3hx2 closes-the-gap-before-a-wide-character p702
  REP:
    7: 8oo5 apst rksx roqz xr20
  RESIZE:
    5: brings-the-cursor-within-the-screen
    6: 45pv nge9 qboh xg0v
  RESIZE.HEIGHT:
    6: '*'
  RESIZE.REPORT:
    6: '*'
  RESIZE.SETTINGS:
    5: h8pe keeps-a-tab-stop yhrh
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
    5: leaves-the-cursor-alone zdil
    6: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn takes-a-count-of-0-for-1 vpq5 yj0l zbm7 zwty
  SIXEL.COLOUR:
    6: '*'
  SIXEL.CURSOR:
    5: '*'
  SIXEL.RASTER:
    5: oq9p
    6: 19vc 91kx a325 ejz1 lets-an-earlier-picture-through n8r9 r1t3 tagz vpq5 xlep
  SIXEL.SCREEN:
    5: 6snr 8hsr ag77 goes-from-the-cells-that-el-erases is-hidden-by-the-alternate-screen moves-down-with-a-reverse-index ry7z shqs uc8z yzqv
    6: covers-an-earlier-picture jtfv q968 vpq5 w4x1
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
    5: 1tiw 3cpp 6s9x cy9s j7ih uw3c yjjg
    6: 46g3 4q12 leaves-the-pen-colour-in-a-half-that-is-cut-off nq3w o4dt pr7k vpq5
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
    pass: d96a
    unsupported: ba3l s91r
    blocked: atr8 x9ox
  ANNOUNCE.2:
    pass: d96a
    unsupported: ba3l s91r
    blocked: atr8
  ANNOUNCE.3:
    pass: d96a e53i
    unsupported: ba3l
    blocked: atr8
  ANNOUNCE.SHIFTS:
    pass: truk
  APC:
    pass: 2pea 45gk d96a kl07 riy0
  BDSM:
    pass: d96a
  BEL:
    pass: d96a na19
    unobservable: unai
  BPH:
    pass: truk
  BS:
    pass: 02zs 1e1g 6z0b a6jh akah b29t dydw h3tk kbjk mmdz na19 nsqy
    blocked: 7k4k 8c95 fkrl h9wo jpit kdmy nkay o1jq vdwq
  C0-SET:
    pass: truk
  C1-SET:
    pass: truk
  CAN:
    pass: 1n2b 3qe3 630r pauk v89w
  CBT:
    pass: 3adg 4ikk 5j57 5kgy 788j amrn atoa d758 hay7 jii5 js26 mi3d mmdz n16c nime o1ge okg0 pa1u tmth v3pm
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8suy 9gew 9tpb c23f cm8x dujy e4dn fc5u fgfk giq2 h3tn h7gm idx6 kk61 kxvf l8q8 nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 v259 vmar wb30 wfdq zisw zq4e
  CHA:
    pass: 0svr 1e1g 4yh4 5wq6 609a 7c7g 8dc6 9wip a6jh akps d758 d9ic hay7 jsxl mf7q na19 tkrm vpq5 y4ec
    blocked: 05tu 192v 4r87 8fhy 95vh 9mt0 bxfm dis4 dysu e4dn h6us idx6 j5vo kg3s ljor maja mguh nkay nl2t nsfj oqxp rfjs snzh stn5 swds uhqa y5vg
  CHT:
    pass: 4813 4ikk 5j57 6ag9 amrn atoa d758 hay7 jii5 mi3d n16c nime o1ge okg0 pa1u qoc2 tmth tvaw u6ft v3pm
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1y4j 47ox 4mkz 80sw 8rnq 8suy 9tpb c23f cm8x dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm idx6 kk61 kxvf l8q8 nmmt oamz p67s q66b qfiv r0uq t3oo tp08 tzqn v259 vmar wb30 wfdq zisw
  CMD:
    pass: truk
  CNL:
    pass: 1fi7 4813 4ikk 5j57 6ag9 8n79 amrn atoa cn3x d758 dnj2 hay7 jii5 ktbn mf7q mi3d n16c nime o1ge okg0 pa1u qoc2 tmth v3pm vn5r zg1y
    blocked: 0420 0ccj 1hs1 27fu 47pc 4ehg 4oxk 4qun 4r87 4y47 6u62 8c7w 8p78 9atm b3hv beqy bj2k c23f c32w cuap e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo idx6 ijgj knpo kxvf l7ho l8q8 lqqu n7r6 noze oamz pfe3 pu8w qw5o roeb rp92 sdo4 si0q t2k7 tj06 tt0s tzqn v259 wfdq xa90 xch9 xirm y5vg yirf z3ja
  CPL:
    pass: 1fi7 3adg 3m3n 4813 4ikk 5j57 788j 8n79 amrn atoa cn3x d758 dnj2 hay7 jii5 mf7q mi3d n16c nime o1ge okg0 pa1u tj8y tmth v3pm vn5r
    blocked: 0ccj 15qs 1hs1 27fu 47pc 4ehg 4oxk 4r87 4y47 5z9z 6u62 8p78 b3hv beqy bj2k bwg9 c23f c32w cuap e4dn efmd fgfk g3hg gg4f h7gm h8yo idx6 ijgj knpo kxvf l7ho l8q8 n7r6 noze oamz pfe3 pu8w qw5o rp92 sdo4 si0q t2k7 tj06 v259 wfdq xa90 xch9 y5vg yirf z1la z3ja
  CPR:
    pass: 02zs 1e1g 4b62 a6jh akah cf1f dydw kbjk na19 nsqy vpq5 vrk1
    differs: wrap-pending
    blocked: 164z bnmg fkrl h1mt h9wo svy3 wi5z ws7c zrpi
  CPR.RECEIVED:
    pass: truk
  CR:
    pass: 02zs 1e1g 4i3b a6jh akah b29t dydw kbjk ldmq na19 nsqy
    blocked: 7k4k 8c95 fkrl h9wo jpit kdmy nkay o1jq vdwq
  CRM:
    pass: i25p
    unobservable: jnfy
  CUB:
    pass: 1e1g 1fi7 3adg 4813 4ikk 5j57 788j 8n79 a6jh amrn atoa cn3x d758 dfaq dnj2 hay7 jii5 mf7q mi3d mmdz n16c nime o1ge okg0 pa1u rwkk tmth v3pm vn5r vpq5
    blocked: 1y4j 47ox 4mkz 4ptg 80sw 8cyv 8dyt 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x e4dn fc5u fgfk g0z4 gaqi giq2 h3tn h7gm h9wo hbxr idx6 kk61 kxvf l8q8 lxze nmmt oamz p64t p67s pdi9 pt6z q66b qfiv r0uq rc0q ro9v sm21 syii t3oo tnmf tp08 tzqn v259 vmar w1k0 wb30 wfdq zisw
  CUD:
    pass: 4813 4ikk 5j57 6ag9 82qy amrn atoa d758 dy7g hay7 jii5 mi3d n16c na19 nime o1ge okg0 pa1u qoc2 rwkk t3wg tmth v3pm zg1y
    fail: moves-down-in-the-same-column split while-alternate while-cursor-hidden
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 0420 0ccj 1hs1 27fu 47pc 4ehg 4oxk 4qun 4r87 4y47 6u62 8c7w 8p78 9atm b3hv beqy bj2k c23f c32w e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo idx6 ijgj knpo kxvf l7ho l8q8 lqqu n7r6 noze oamz pfe3 pu8w qw5o roeb rp92 sdo4 si0q t2k7 tj06 tt0s tzqn v259 vxyv wfdq xa90 xch9 xirm y5vg yirf z3ja
  CUF:
    pass: 1e1g 4813 4ikk 5j57 6ag9 6z0b 8n79 a6jh amrn atoa cn3x d758 hay7 jii5 mf7q mi3d n16c na19 nime o1ge okg0 pa1u qoc2 rwkk tmth u6ft u71u v3pm vn5r vpq5
    blocked: 1wmc 1y4j 47ox 4mkz 80sw 8rnq 8suy 9atm 9gew 9tpb bn4v c23f cm8x dujy e4dn egr5 fc5u fgfk gaqi giq2 h3tn h7gm h9wo idx6 ioha kk61 kxvf l8q8 nmmt oamz p64t p67s pt6z q66b qfiv r0uq sm21 t3oo tnmf tp08 tzqn v259 vmar w1k0 wb30 wfdq zisw
  CUP:
    pass: 0cfq 0svr 134q 15fq 1e1g 1rz0 1z58 20bj 3tbd 3zes 4f7d 4kd6 5wq6 609a 6j58 6ljf 7c7g 7t7n 8dc6 8fhy 8kae 8vr5 95vh 9wip a6jh aeil akps bxfm d758 d9ic e4dn fa5t gbob h6us hay7 ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q mzgm nsu2 oo9v oqxp p2i4 psfp rdgr rwkk snzh swds t5ys tkrm vpq5 wlyv xevj y4ec y5vg zbq5
    blocked: 05tu 0x0u 192v 1ck3 3gp2 4r87 5ccl 5foo 82fh 9mt0 dis4 dyav dysu eg6j fm0q h9wo hdkb idx6 j5vo j9od jx2o kg3s ljor maja nkay nl2t nsfj q1h9 rfjs stn5 t4vd uhqa ux81 v3kc
  CUU:
    pass: 1e1g 3adg 3m3n 4813 4ikk 5j57 788j a6jh amrn atoa d758 hay7 jii5 mi3d n16c nime npde o1ge okg0 pa1u rwkk tmth v3pm vpq5
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 0ccj 15qs 1hs1 27fu 47pc 4ehg 4oxk 4r87 4y47 5z9z 6u62 8p78 9xne b3hv beqy bj2k bwg9 c23f c32w e4dn efmd fgfk g3hg gg4f h7gm h8yo h9wo idx6 ijgj knpo kxvf l7ho l8q8 n7r6 noze oamz pfe3 pu8w qw5o rp92 sdo4 si0q t2k7 tj06 v259 wfdq xa90 xch9 y5vg yirf z1la z3ja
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
    pass: 01d0 0884 16ww 2alj 3zxa 44ek 4813 4ikk 4lzm 5hjz 5j57 6ag9 8esc 8h2e amrn atoa b72e bacw d6la d758 ddny eqx6 f1w8 gj8u hay7 hkre hpbb jfww jhtn jii5 kdsx kyvg lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u pbc4 pugy qoc2 rh48 rr8z s60k sk7t sx1w t00c tmth v3pm vpq5 w0ue wl61 xifo y793 yo9h
    fail: moves-renditions-with-their-characters
    differs: within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0ccj 1wmc 1y4j 47ox 4mkz 4oxk 4y47 6u62 80sw 8c7w 8p78 8rnq 8suy 9atm 9tpb bj2k bn4v bwg9 c23f c32w cm8x dujy e4dn efmd egr5 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 ijgj kk61 knpo kxvf l8q8 lqqu nmmt noze oamz p64t p67s ptgi pu8w q66b qfiv r0uq rp92 si0q sm21 t2k7 t3oo tj06 tnmf tp08 tt0s tzqn v259 vmar w1k0 wb30 wfdq xa90 xch9 xirm y5vg z1la z3ja zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  DCSM:
    pass: d96a
  DECALN:
    pass: 02zs 0a1o 48oz kh09 w49s
    differs: homes-the-cursor
    blocked: 6wqb 7z0o bnmg fkrl jpit pxsd
  DECANM:
    unsupported: 4re0 6ctl d468 e2om u9xz v0zd vb3p yw6b
    blocked: 4jhg
  DECARM:
    pass: 3qe3
    unobservable: ry7z
  DECAUPSS:
    pass: 3qe3
    blocked: ddam z8my
  DECAWM:
    pass: fq1t gtv8 n5r1 s28a s4gz
    fail: split when-reset-text-piles-up-in-the-last-column while-alternate while-cursor-hidden while-synchronized
    differs: bottom-left bottom-right insert-mode middle top-left top-right
    blocked: 01j8 164z 7k4k 8c95 9wmv a3ce bnmg bxi2 fkrl jpit jt18 kdmy o1jq pdiw qilr vdwq wi5z ws7c z6n7 zrpi
  DECBI:
    unsupported: 02zs 4zpa akah b29t dydw eym1 h3tk ji21 kbjk kpej nsqy qssu tooe
    blocked: 01j8 7k4k 8c95 9wmv ccux fkrl jpit k4s4 kdmy o1jq pdiw pn00 qilr vdwq wgt5 z6n7
  DECBKM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECCARA:
    pass: 2epv lfaf
    fail: adds-to-the-attributes-that-are-there applies-values-in-order clears-one-attribute conceals-with-8 exact-extent/b=0 exact-extent/b=absent exact-extent/b=last exact-extent/b=past exact-extent/l=0 exact-extent/l=1 exact-extent/l=absent exact-extent/r=0 exact-extent/r=absent exact-extent/r=last exact-extent/r=past exact-extent/t=0 exact-extent/t=1 exact-extent/t=absent exact-extent/usual exact-extent/value=0 exact-extent/value=1 exact-extent/value=22 exact-extent/value=24 exact-extent/value=27 exact-extent/value=4 exact-extent/value=5 leaves-the-pen-alone reveals-with-28 sets-an-attribute-and-keeps-the-text styled/b=0 styled/b=absent styled/b=last styled/b=past styled/l=0 styled/l=1 styled/l=absent styled/r=0 styled/r=absent styled/r=last styled/r=past styled/t=0 styled/t=1 styled/t=absent styled/usual styled/value=0 styled/value=1 styled/value=22 styled/value=24 styled/value=27 styled/value=4 styled/value=5
    differs: exact-extent/t=last exact-extent/t=past ignores-colours styled/t=last styled/t=past
    blocked: 0aik 0dau 134q 1f1e 2o7d 3gti 452m 5ilx 5x8s 6duk 73ai 7swo 8ssw 99vn 9jnl 9s2w b4yr btdx cczw cfd5 ecr7 emej eobg ffh8 flx6 g1j1 ghlh he1t hm1v hm4g hqvo i0w8 iezj iwqf kfro lhwi mw6y mxlf n54g ncsq nkjg ojpv ox20 p1dm pdwe r6zu rsuq sywh thnd v0fh vffz w9qn wefe wkvc xct1 xmgd xoda y5vg y7df ybhy ydzy yklk z48y zb9o zeff zf6z zhnb
    unobservable: 1qsd 3wnb 4w5z az98 cms6 gt62 h5lz polp sjh0 uahp xqfa zruu
  DECCAVT:
    pass: truk
  DECCIR:
    unsupported: 2lp0 3ggp 6d6y ps60 qw4r
    blocked: a2th b7x7 sxj3 vdmo
  DECCKM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: o5nw ry7z
  DECCOLM:
    pass: b07m i8af lgr6
    blocked: 3t1o egb0 llxo ms8s ng42 o0ot
  DECCRA:
    unsupported: 2epv 2lgn 36py 3bna 6ojv 73xs 7enj 7rt5 8ksh ba0i bbhu bp1h ctl6 cw53 e2dj eqdg gfrf gt62 h52f hrdl iwya k5n4 ktur mu8m ofas oqrb pik0 polp pueb pw87 q2m4 sgnj sjh0 sozm wthj xqfa y5lc zft9 zmbv zqm1
    blocked: 0dau 0mgr 0y7s 134q 179o 192v 1ck3 2pcu 3gti 3tqq 3ysc 452m 4f7d 4oml 5fno 5iak 5ilx 5pww 5x8s 6nuk 73ai 7bf1 8fhy 8ssw 99vn 9jnl 9mt0 9s2w af2s anfe as0w aui5 b4yr bmq7 brsa bszf btdx c7gi cgou d3dz dkmk emej emqc eobg f2ut fef0 ffh8 fm0q g1j1 gaza gjnh haye hbal hdkb he1t hm4g hm6p i0w8 ic5s iwqf jdit kfro knac la70 lhwi lpeo melu mh8q mw6y mxlf n54g nkjg nvwp o3nh ojpv oqxp ox20 p1dm qyx1 r6zu rfjs rsuq srxl t3oo thnd ts2q u2b5 u9oy uhqx v0fh v7ic vw2v w9qn wefe wlyv x5x7 xat1 xmgd xoda xomi y5vg ydzy yklk yl4v yyor yzfx z48y zb9o zeff zf6z zjk1
  DECDC:
    unsupported: 0884 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 5j57 6ag9 6ii4 8a7j 8esc 8h2e 8n79 amrn atoa b72e cn3x d6la d758 dcjx ddny eqx6 esqs eu8t f1w8 fvii g0jf gj8u hay7 hpbb ijk6 jfww jhtn jii5 kslf lgna mf7q mi3d n16c n4ge nime ntun o1ge okg0 pa1u pbkj pugy qoc2 ra9d rh48 s60k sk7t swwa sx1w tmth u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wl61 xifo xobp xssm y793 yo9h zstz
    blocked: 0420 0ccj 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4oxk 4qun 4r87 4y47 6u62 80sw 8c7w 8p78 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bj2k bn4v bwg9 c23f c32w cm8x dfu4 dujy e4dn efmd fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 ijgj kk61 knpo kxvf l7ho l8q8 lqqu m0cx n7r6 nmmt noze nvh4 oamz p64t p67s pfe3 ptgi pu8w q66b qeai qfiv qw5o r0uq roeb rp92 sdo4 si0q sm21 t2k7 t3oo tj06 tnmf tokz tp08 tt0s tzqn uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 wfdq xa90 xch9 xirm y5vg yirf z1la z3ja zisw zsqb
  DECDHL.BOTTOM:
    differs: bottom-left middle
    blocked: dsjs fkrl p3dl zrpi
    unobservable: avm8
  DECDHL.TOP:
    differs: bottom-left middle
    blocked: dsjs fkrl p3dl zrpi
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
    differs: answers-that-all-is-well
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
    pass: 454d v52z
    differs: bottom-left loses-the-right-half-of-the-row middle
    unsupported: k3bm tnv0
    blocked: dsjs fkrl i9l9 opqy p3dl zrpi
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
    unsupported: 0or3 2d9a 2epv 2lgn 36py 6ojv 73xs 7kuj 7rt5 9gr8 a5mf a74w ba0i bbhu clya ctl6 e2dj e5ak ejeu eqdg fahr gbtg gt62 h52f hqco hrdl iwya j90j k5n4 ka42 kq0k lgna ojsp oqrb oubs polp por3 q2m4 qmb1 sgnj sjh0 sx4d ubeh vcbm vdbu w9fx x5ce xjgo xqfa yk13
    blocked: 0dau 0mgr 0y7s 134q 15ea 179o 3gs9 3gti 3ysc 452m 4oml 4w48 4w5g 5fno 5ilx 5pqt 5pww 5x8s 6b9z 73ai 8ssw 98ul 99vn 9jnl 9q97 9s2w anfe aut0 b4yr b9za bmq7 brsa bszf btdx c7gi c9kh d3dz d4zz dkmk emej eobg ffh8 g1j1 g2n7 gaza grbh hao6 he1t hm4g i0w8 iwqf j31v jdit kfro la70 lhwi melu mw6y mxlf n54g n7ub neeo nkjg o3nh ojpv ox20 p1dm p8e3 q7sr qyx1 r6zu rsuq srxl t3oo thnd u2b5 v0fh v7ic v9mb w9qn wefe x5x7 xmgd xoda y5vg y9mc ydzy yklk yyor yzfx z2p1 z48y zb9o zeff zf6z
  DECFI:
    unsupported: 02zs 4eme akah b29t dydw eym1 ji21 kbjk kpej ms8n nsqy qssu tooe
    blocked: 01j8 1xhc 6rwu 7k4k 8c95 9wmv fkrl jpit k4s4 kdmy o1jq pdiw qilr vdwq wgt5 z6n7
  DECFRA:
    unsupported: 0nnp 0or3 26in 2d9a 2epv 2lgn 36py 6ljf 6ojv 72a6 73xs 7kuj 7rt5 a5mf ba0i bbhu ctl6 dpmd e2dj e5ak ejeu eqdg fahr gbtg gq9a gt62 h3ba h52f hqco hrdl iwya j90j jnpj k5n4 ka42 kq0k l6kh lgna mctm n1lp ojsp oqjl oqrb polp por3 q2c0 q2m4 sgnj sjh0 sngv sx4d tsq7 ubeh vcbm w9fx x5ce xjgo xqfa yk13 z7kd zeg9
    blocked: 0dau 0mgr 0y7s 134q 15ea 179o 1cts 28vg 2b6h 3gs9 3gti 3kew 3ysc 452m 4oml 4w48 4w5g 4wwa 51v0 5fno 5ilx 5pqt 5pww 5x8s 6b9z 73ai 8ssw 922i 98ul 99vn 9jnl 9q97 9s2w aifu anfe aut0 b4yr b9za bmq7 brsa bszf btdx c7gi c9kh cgb2 d3dz d4zz dkmk emej eobg fbyq ffh8 ftss g1j1 g2n7 gana gaza grbh hao6 he1t hm4g i0w8 iwqf j31v jdit jw3l kfro l8xa la70 lhwi m0t6 m9uf melu mkgq mw6y mxlf n54g n7ub neeo nkjg o3nh ojpv ox20 p1dm q7sr qyx1 r6zu ri7x rsuq srxl t3oo thnd tiho u2b5 v0fh v7ic v9mb vgdw w9qn wefe x5x7 xmgd xoda xtrd y5vg y9mc yb0l ydzy yklk ytum yvu5 yyor yzfx z2p1 z48y zb9o zeff zf6z
  DECGEPM:
    pass: 3qe3
  DECGOFF:
    pass: truk
  DECGON:
    pass: truk
  DECHCP:
    pass: truk
  DECIC:
    unsupported: 0884 16ww 2alj 34gb 44ek 4813 4ikk 4lzm 5j57 6ag9 8a7j 8esc 8h2e 8n79 amrn atoa b72e cn3x d6la d758 dcjx ddny eqx6 esqs eu8t f1w8 fvii gj8u hay7 hpbb ijk6 jfww jhtn jii5 kslf lgna ly15 mf7q mi3d n16c n4ge nime ntun o1ge okg0 pa1u pbkj pugy qoc2 r4ek ra9d rh48 rus1 s60k sk7t swwa sx1w tmth tugp u7s9 ubh3 uvfc v3pm v8b4 vn5r w0ue wl61 xifo xobp xssm y793 yo9h
    blocked: 0420 0ccj 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4oxk 4qun 4r87 4y47 6u62 80sw 8c7w 8p78 8rnq 8suy 9atm 9tpb aoi5 b3hv beqy bj2k bn4v bwg9 c23f c32w cm8x dfu4 dujy e4dn efmd fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 ijgj kk61 knpo kxvf l7ho l8q8 lqqu m0cx n7r6 nmmt noze nvh4 oamz p64t p67s pfe3 pu8w q66b qeai qfiv qw5o r0uq roeb rp92 sdo4 si0q sm21 t2k7 t3oo t3ux tj06 tnmf tokz tp08 tt0s tzqn uab2 uesa v259 vmar w1k0 w8lz w9qm wb30 wfdq xa90 xch9 xirm y5vg yirf z1la z3ja zisw zsqb
  DECID:
    pass: nub1
  DECINLM:
    pass: 3qe3
  DECKEYS:
    pass: truk
  DECKPAM:
    pass: 3qe3
    unobservable: r1jk
  DECKPNM:
    pass: 3qe3
    unobservable: fdfb ymd4
  DECLL:
    pass: 3qe3
    unobservable: h92g j6dk quen
  DECLRMM:
    pass: 02zs 64gp adla ag3r kdmy
    unsupported: 7k4k 8c95 o1jq uwtm vdwq
    blocked: 9k6d 9wmv jpit
    unobservable: ng42
  DECLRP.BUTTON:
    unsupported: 4c9q 4eyk 7hoj bcwn y7n7
    skipped: aw9o o1cr rtn3 zb6e
  DECLRP.FILTER:
    unsupported: dsim p3xv row9
    skipped: 1fim jors qhxg r8ho
  DECLTM:
    pass: 3qe3
  DECMC:
    pass: undx
  DECMC.1:
    pass: 3qe3
    unobservable: g9si
  DECMC.10:
    pass: 3qe3
    blocked: 6ksg
    unobservable: 20sb
  DECMC.11:
    pass: 3qe3
    blocked: yfcx
  DECMC.4:
    pass: 3qe3
    unobservable: 5ag4
  DECMC.5:
    pass: 3qe3
    unobservable: m7gb yk69
  DECMC.AUTOPRINT:
    pass: 8dxu
    unobservable: 3o3z
  DECNKM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: o5nw ry7z
  DECNRCM:
    pass: d96a
    differs: once-reset-a-national-set-loads-as-ascii turns-the-upper-half-of-latin-1-into-the-british-set
    unsupported: aylx hj6a og76
    unobservable: c3nd z133
  DECOM:
    pass: 3q9y
    fail: homes-the-cursor-though-it-was-reset-already
    unsupported: 02zs b29t
    blocked: 01j8 164z 5axv 7k4k 8c95 9w1r 9wmv bl4i bnmg fkrl jpit kdmy o1jq pdiw qilr rocn upfv vdwq w8yo wi5z ws7c z6n7 zrpi
  DECPEX:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECPFF:
    pass: 3qe3
    blocked: 2a8k
    unobservable: g3s0 o5nw ry7z
  DECPRO:
    pass: truk
  DECRARA:
    unsupported: 2717 29nq 2epv 2lgn 36py 6ojv 73xs 771y 7rt5 alcq ba0i bbhu ctl6 e2dj enk2 eqdg gbls gt62 h52f hrdl iwya k5n4 l9gm oqrb polp q2m4 sgnj sjh0 tlek uahp xnmw xqfa
    blocked: 0dau 0vl3 134q 1f1e 1wi3 3gti 3wnb 452m 4fhn 4fqy 4w5z 5ilx 5sln 5x8s 73ai 7swo 8ssw 99vn 9jnl 9r82 9s2w b4yr btdx cczw cfd5 cms6 dldw ecr7 efft emej eobg ewyg ffh8 ftfl g1j1 ghlh h5lz he1t hm4g hqvo i0w8 iezj iwqf jvnx kfro lfaf lhwi mw6y mxlf n54g nkjg nw7t ojpv ox20 p1dm qq68 r3je r6zu rsuq rw5o sywh thnd uly7 v0fh vffz vmu0 w9qn wefe wsdr x1zw xct1 xfhn xmgd xoda y5vg y7df y94r ybhy ydzy yklk z48y zb9o zeff zf6z zhnb zruu
  DECRC:
    pass: 6lay b2se iosf kcc2 tmup
    fail: goes-home-with-a-plain-pen-if-nothing-was-saved
    blocked: 3fao i0u4 q3mj tz7y
  DECRQCRA:
    unsupported: 2epv 2eyb 2lgn 36py 3as3 45fe 6ojv 6ujx 73xs 75jn 7rt5 7xt7 azrd ba0i bbhu ctl6 cwof d758 e2dj eiwg eqdg eugl fh3p gt62 h52f hay7 hh4h hrdl iwya jtrl k5n4 k9q9 mqd9 mz0z n8l7 ogwu oihk oo9v oqrb owrd phc4 polp pulr q2m4 r572 rfh4 rqjg sgnj si2p sjh0 t0mw un9q vjdq w5ms wvru x7xj xqfa xuif yue8 zg3b
    blocked: 134q 452m 5ilx 7thm 9s2w b4yr emej eobg ffh8 hm4g hyhw i0w8 mxlf n54g nkjg ojpv p1dm v0fh w9qn wefe xmgd xoda y5vg z48y zeff
  DECRQDE:
    unsupported: huqc
  DECRQLP:
    unsupported: 1803 3qe3 cf1f gn9j lc8c
    unobservable: 39wm
    skipped: l791 u2j0 u9h4
  DECRQM:
    unsupported: 31aq 4xjb e14l kzjs p43z q5q7
  DECRQM.PRIVATE:
    unsupported: am7f e14l kzjs
    blocked: 1qt1 31aq we8p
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
    unsupported: 02zs wmia
    blocked: bnmg fkrl giju
  DECRQSS.SGR:
    unsupported: 3m6l 6mpa b0jr d578 dtzf lehy n3ey p8uy pjsd q8vu szsd t3n8 tb4y
  DECRQSS.XTQFMTKEYS:
    blocked: cvro
  DECRQSS.XTQMODKEYS:
    unsupported: cvro
  DECRQSS.XTSMTITLE:
    unsupported: dzqo
  DECRQUPSS:
    unsupported: sj5t
  DECRSPS.1:
    unsupported: 9ia0 9tj9 ipwq jq7x syfz
    blocked: iick
  DECRSPS.2:
    unsupported: 6vkn i00p k6c9
    unobservable: thtk
  DECRST:
    pass: sf6x
    blocked: 48wg utmy z9mx
  DECSACE:
    blocked: 5h8c 7ni8 aof5 d758 edev g95s hay7 mg6i tjkf tohz uly7 w5yb z97m
  DECSASD:
    pass: lgso q23j
    unobservable: d49p
  DECSC:
    pass: 02zs 4h0f akah b29t dydw kbjk l661 njex nsqy ps09 tooe tqct x2n7
    fail: saves-which-set-is-invoked
    blocked: 164z 6t4i 7k4k 8c95 apll bnmg eish fkrl jpit kdmy o1jq vdwq wi5z ws7c zrpi
  DECSCA:
    unsupported: 0uvc 2vz0 41kf 4w5g 5hjz 62o3 6ipt b850 d758 hay7 jags lz6b poqv pppd psas v21k vh62 w9tf x358 xiaq yxfl
    blocked: 19l1
  DECSCL:
    pass: 1yyr 5kw7 6w20 g3s0 lku0
    unsupported: 86q2 a2ax a7uq h6so ivg4 kk5y nqzf r09y uvip yzxx
    blocked: 134q 15fq 2lyo 315e 3ccv 3gb1 4111 4lbs 4p40 4pxw 4res 5dgj 5hjz 625p 952r b4hi brul cney d5l6 d758 e4dn hay7 hcx3 hdhj kba1 mu7d oo9v p27j pdhr s3fo warl y5vg ybv9
  DECSCLM:
    pass: c1fu
    unobservable: kuve ng42
  DECSCNM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSCPP:
    unsupported: 3t1o 49iz jd7w kk5y r0pa
  DECSCUSR:
    pass: 3qe3
    blocked: bddb
    unobservable: 100z 2aft 6z5p gcx1 glwd gpto hnba o2kd to28 vgpe zqml
  DECSCUSR.7:
    pass: 3qe3
    unobservable: zjzg
  DECSDM:
    pass: 3qe3 xjpz y19g
    unobservable: j2ef
  DECSED:
    pass: 012u 3elf 3s6v 4w1b 6ecr 9cs9 bbg9 d758 daeu ddny eqx6 eqxx f4l4 hay7 hpbk iiki iws7 j953 jhtn kjbb kq6c kslf l28c lgna men9 ms8p ndax o1ge oamr px7t qwdv t4x2 v3pm vpv3 wn52 yx6l zhio
    differs: on-wide/part=absent on-wide/usual within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1lyt 29xq 3itu 4w5g 54rn 6upk 75to 9j1p az0m e4dn ekuy emaf eq6c hxr3 i32h idx6 ig2c k2l5 klci l2hx mivo q5vi ryyr t3oo uf0s un9e vjs4 vk83 vl8l vp4i x7vk xa90 xrcn y5vg z20n
    unobservable: 3pig 5xzm mpka u7s9
  DECSED.3:
    pass: b0nr ehnj
  DECSEL:
    pass: 012u 3elf 3s6v 4w1b 6ecr 9cs9 d758 daeu ddny eqx6 eqxx hay7 iiki iws7 j953 jhtn kjbb kq6c l28c l7ji lgna men9 ms8p mxby ndax o1ge oamr px7t qwdv t4x2 v3pm vpv3 xifo yx6l
    differs: coloured/part=2 within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 29xq 2mld 3itu 4w5g 54rn 6upk 75to 9j1p az0m e4dn ekuy i32h ig2c k2l5 l2hx mivo q5vi qhva ryyr t3oo uf0s un9e vjs4 vk83 x7vk xa90 xrcn z20n
    unobservable: 3pig 5xzm mpka u7s9
  DECSERA:
    unsupported: 2epv 2lgn 36py 6ojv 73xs 7rt5 ba0i bbhu clya ctl6 e2dj eqdg gt62 h52f hrdl iwya jo7f k5n4 oqrb polp q2m4 sgnj sjh0 xqfa
    blocked: 02el 0dau 134q 13lc 15ea 1ek8 1gh5 1z9s 29xq 2u2m 3gs9 3gti 452m 4w48 4w5g 5ilx 5pqt 5x8s 64y1 6b9z 6upk 73ai 8ssw 8u8k 98ul 99vn 9b7t 9jnl 9q97 9qje 9s2w ag0z aut0 b0mu b4yr b9za bqk4 btdx c9kh cczw d4zz d7bn ehhp emej eobg fdid ffh8 fwom g1j1 g2n7 g7fz g96z grbh ha1h hao6 he1t hgzj hm4g hsum i0w8 idie iffb iwqf j2gf j31v jdy8 jmbc jwdz kfro lhwi mw6y mxlf mywv n54g n7ub neeo nk70 nkjg ojpv ox20 p1dm p40w q7sr qecu qphk r5l3 r6zu rsuq ruae syg9 sywh szj0 t97l tew5 tgld thnd tur1 v0fh v9mb w9qn wcgj wefe wft0 xmgd xoda y5vg y7df y9mc ybhy ydzy yklk z2p1 z48y zb9o zeff zf6z zy2w
  DECSET:
    blocked: 4751 utmy zwnp
  DECSET.10:
    pass: 3qe3
  DECSET.1000:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1001:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1002:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: 8arv j54z jekj o5nw ry7z
  DECSET.1003:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1004:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1005:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1006:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: 0bny j54z o5nw pb94 ry7z
  DECSET.1007:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1010:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1011:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.1014:
    pass: 3qe3
    unobservable: o5nw ry7z
  DECSET.1015:
    pass: 3qe3 na19
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.1016:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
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
    unsupported: 02zs 28jq kbjk ng42 yvjs
    blocked: 7k4k bnmg h1mt pven qilr u45o zrpi
  DECSET.1046:
    unsupported: gux4
    blocked: 4g9r jn3r kjm2 qwsy
  DECSET.1047:
    unsupported: 1s8m 5e5m 79f8 bk4d da5n mbsj vkl8 wd1q
  DECSET.1048:
    unsupported: 9qw4 lzba
    blocked: cnju
  DECSET.1049:
    pass: 02zs 3zan a6jh akah b29t dydw jlo4 kbjk msdd nsqy o0yb qffp vkl8 vpq5 w0v1
    differs: leaves-the-cursor-where-it-is-on-entering
    blocked: 9wmv bnmg fkrl jpit nkay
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
    pass: 3qe3 ur0r
    unsupported: bqkw
    unobservable: g3s0 o5nw ry7z
  DECSET.12:
    pass: 3qe3 na19
    blocked: 6yl3
    unobservable: i3en o5nw ry7z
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
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2002:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2003:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2004:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2005:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2006:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSET.2026:
    pass: 26au bh6s mzh8
    differs: lets-the-frame-go-at-a-full-reset
    blocked: 987j liyc
  DECSET.2027:
    blocked: l5k0 ng42
  DECSET.2031:
    pass: rbay
    blocked: ng42
  DECSET.2048:
    unsupported: 1e1g 8k6f 94fw a6jh megb ng42
    blocked: h9wo nkay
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
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.35:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.40:
    pass: ci88
    differs: once-reset-deccolm-is-ignored
    unobservable: ng42
  DECSET.41:
    differs: bottom-right middle top-right
    unsupported: ln6q muz8 ng42 vf8e
    blocked: 164z 8c95 h1mt jpit pdiw
  DECSET.44:
    pass: 3qe3
    unobservable: g3s0 o5nw ry7z
  DECSET.45:
    unsupported: 02zs 28jq 9r3f akah b29t dydw kbjk nawh ng42 nsqy rakj ylt0 yvjs zocm
    blocked: 01j8 164z 7k4k 8c95 9wmv bnmg ctiu fkrl h1mt jpit kdmy mr05 o1jq pdiw qilr vdwq wgt5 wi5z ws7c z6n7 zrpi
  DECSET.46:
    pass: 3qe3
    unobservable: j2ef
  DECSET.47:
    unsupported: 5e5m 79f8 gvjy vkl8 wd1q wj3e
  DECSET.8452:
    pass: 3qe3
    unsupported: eay1
    unobservable: j2ef
  DECSET.9:
    pass: 3qe3
    blocked: 5nfv
    unobservable: j54z o5nw ry7z
  DECSHORP:
    pass: truk
  DECSLE:
    pass: 3qe3 lc8c
    unobservable: 70zi
  DECSLPP:
    unsupported: 1b27 cni4 k8li kk5y
  DECSLRM:
    pass: hxtl yv8m
    blocked: 01c9 0y7s 15fq 1e1g 2lzx 3tti 52a0 5dm3 5mgn 601l 7wic 80f4 88e2 8bvx 8di7 8h45 9d39 9zdl ah7i bkdq cv2o d758 dlst e3kb e4dn el8j f4dy g5v5 gwbm hay7 idx6 k8i7 llm0 lv8t m186 mgn2 mlet nvqi oo9v pq54 pzoj q2vy qc1f qybr r8gw rcfn rfyt rh6z rlux t0v6 t3oo t4vd vpq5 w3b4 wymj xy91 ze43 zwdg
    unobservable: rtgs
  DECSMBV:
    pass: 3qe3
    unobservable: bnt5
  DECSNLS:
    unsupported: kr11 munl p7kt
  DECSSDT:
    pass: d96a
    unobservable: ekpg
  DECST8C:
    unsupported: 0h2j iepp sg5r
  DECSTBM:
    pass: 1e1g 23dk 5dm3 e3ko hbym na19 vpq5
    fail: moves-the-cursor-home moves-the-cursor-home-without-parameters takes-an-absent-bottom-margin-as-the-last-row
    differs: ignores-a-region-of-one-row
    blocked: 0y7s 134q 15fq 1k6e 2059 2pml 2wpw 2x2a 3res 4jlg 4m91 6p97 828n 88sv 8qlx 9duj 9t2q a1u2 aj4a as3a bk9p btj2 c1qk co0b d758 dglt dqcy e4dn ezk4 g1g2 ga9s h7em hay7 idx6 ij4k j12c jpfg kqcy lx44 nmbv oo9v p8dx p8ml pgjr ppb1 qcsp rgah rqnr t1ww t3oo t4vd tmlr u1zq v1se ve5k we8g wvk5 wyuu y5vg ywee z4wq z5et zabm
    unobservable: rtgs
  DECSTR:
    unsupported: atr8 gwqu hjbj hkl3 mv00 n6n7 njex u4pg ym8s z6ru
    blocked: 02zs 0a1o 13up 164z 6qa7 7k4k 8c95 9cqk akah b29t bnmg dydw fkrl izwc jpit kbjk kdmy mqqt nsqy o1jq tooe vdwq wi5z ws7c xpv4 zrpi
    unobservable: gsvu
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
    unobservable: dirs l6i3 u7dm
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
    fail: bottom-left bottom-right middle reports-the-row-and-then-the-column top-left top-right
    differs: wrap-pending
    blocked: 164z bnmg fkrl svy3 wi5z ws7c zrpi
  DECXMT:
    pass: truk
  DEL:
    pass: 32in
  DL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 4ss8 5j57 6ag9 8esc 8p78 9zni a6jh amrn atoa b72e c32w d6la d758 dcjx ddny eqx6 eu8t f1w8 gg4f gj8u h6kj hay7 ijgj jii5 kslf lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u qoc2 s60k sx1w tmth txna ubh3 v3pm v8b4 vpq5 w0ue wrmk y5vg
    fail: moves-the-cursor-to-the-start-of-the-line
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 6u62 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy bj2k c23f cm8x dfu4 dujy e4dn efmd fc5u fgfk fv1b g3hg g5v2 gaqi gexs giq2 h3tn h7gm h8yo idx6 kk61 knpo kxvf l4te l7ho l8q8 lqqu m0cx n7r6 nmmt noze nvh4 oamz p67s pfe3 pt6z pu8w q66b qeai qfiv qw5o r0uq roeb rp92 sdo4 si0q syii t2k7 t3oo t3ux tj06 tokz tp08 tt0s tzqn uab2 uesa v259 vmar w1k0 w9qm wb30 wfdq xa90 xch9 xirm yirf z3hk z3ja zisw zsqb
  DLE:
    pass: d96a
  DMI:
    pass: truk
  DOCS.LATIN-1:
    differs: makes-one-byte-a-character
    unsupported: t4z6
    blocked: 1oj5
  DOCS.UTF-8:
    pass: 4dau
    blocked: 8u3r
  DSR.5:
    pass: 1e1g a6jh icm4
  DSR.RECEIVED:
    pass: 7yiq truk
  EBM:
    pass: d96a
    unobservable: j2ef
  ECH:
    pass: 01d0 04k7 0884 16ww 1e1g 2alj 3zxa 44ek 47a2 4813 4ikk 4lzm 5hjz 5j57 6ag9 8esc 8h2e a6jh amrn atoa b72e before-wide/n=absent d6la d758 ddny eqx6 f1w8 fwvk gj8u hay7 hkre hpbb ihv7 jhtn jii5 kdsx kyvg lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u pugy qoc2 rh48 s60k sk7t sx1w tmth v3pm vpq5 w0ue wl61 xifo y793 yo9h
    fail: leaves-no-rendition-in-erased-cells
    differs: within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0bay 0ccj 1wmc 1y4j 2ado 47ox 4mkz 4ptg 4w5g 4y47 6upk 80sw 8c7w 8rnq 8suy 99u6 9atm 9gew 9tpb bj2k c23f cm8x dfum dujy emy4 fc5u fpsh g3hg g5v2 gaqi giq2 h3tn h8yo idx6 jbcs kk61 l8q8 lafi nmmt oamz p67s protected/n=last pt6z q66b qfiv r0uq s7jh si0q syii t3oo tj06 tp08 v259 vmar w1k0 wb30 xa90 xch9 z3ja zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  ED:
    pass: 012u 1e1g 37wr 3elf 3kuk 3s6v 4w1b 6ecr 9cs9 a6jh bbg9 d758 daeu ddny eqx6 eqxx f4l4 hay7 hpbk iiki iws7 j953 jhtn kjbb kq6c kslf l28c lgna men9 ms8p na19 ndax o1ge oamr oke3 px7t qwdv t4x2 v3pm vpq5 vpv3 wn52 yx6l zhio
    differs: on-wide/part=absent on-wide/usual within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1j5y 1lyt 1y4j 366j 3itu 4w5g 54rn 6aa9 6upk 75to 7eqg 7f2r cbit e4dn ekuy emaf eq6c fcp0 fjx1 h3tn h9wo hxr3 i32h ib0n idx6 ijgj imdi ixgq k2l5 knpo l2hx ljyo m68d mivo n98f n9x5 nkay q5vi q66b qesa qf4l qfiv t3oo tyme uf0s un9e vjs4 vk83 vl8l vp4i x7vk xa90 xch9 xcob y4to y5vg ycru z20n zwew
    unobservable: 3pig 5xzm mpka u7s9
  ED.3:
    pass: b0nr dbdf ehnj
  EL:
    pass: 012u 1e1g 3elf 3kuk 3s6v 4w1b 6ecr 9cs9 a6jh d758 daeu ddny eqx6 eqxx hay7 icjo iiki iws7 j953 jhtn kjbb kq6c l28c l7ji l8d3 lgna men9 ms8p mxby na19 ndax o1ge oamr px7t qwdv s1j2 t4x2 v3pm vpq5 vpv3 xifo yx6l
    differs: coloured/part=2 within-wide/part=1 within-wide/part=absent within-wide/usual wrap-pending/part=1 wrap-pending/part=2 wrap-pending/part=absent wrap-pending/usual
    blocked: 1y4j 3itu 4w5g 54rn 6aa9 6upk 75to 7eqg 7f2r e4dn ekuy eq6c fcp0 h3tn h9wo hxr3 i32h ib0n idx6 imdi ixgq k2l5 l2hx ljyo mivo n98f q5vi q66b qesa qf4l qfiv t3oo tyme uf0s un9e vjs4 vk83 vp4i x7vk xa90 xch9 y4to ycru z20n zwew
    unobservable: 3pig 5xzm mpka u7s9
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
    pass: dydw knuk
    differs: wrap-pending
    blocked: 164z ws7c
  FNT:
    fail: is-consumed-without-a-trace
  FOCUS.IN:
    blocked: 6o00 a20w ga0q xtlr
  FOCUS.OUT:
    unsupported: 4znv 6rup rwy3 tp8b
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
    pass: 1iws bo2q ehho lsmc ryhb ww7a xoa7 zwi3 zzn2
  HISTORY.ALTERNATE:
    pass: ap9p el94
  HISTORY.DL:
    pass: noh1
    differs: keeps-lines-that-are-deleted-at-the-top split
  HISTORY.ED:
    unobservable: geky h6l0 vpq5
  HISTORY.KEPT:
    pass: 1i7p f25g vpq5
    differs: outlasts-a-full-reset
    blocked: 7ni8
  HISTORY.REGION:
    pass: penr
    differs: keeps-a-row-that-leaves-a-region-at-the-top leaves-the-rows-below-that-region-in-place
    blocked: l4o1
  HISTORY.STYLES:
    pass: 0vcv pmr8 xtc9
  HISTORY.SU:
    differs: keeps-the-rows-that-go keeps-the-rows-that-leave-a-region-at-the-top split
    blocked: 3zou penr
  HISTORY.WRAPS:
    unobservable: 0yls 9mid vpq5 zdt0
  HOP:
    pass: truk
  HP.LOCK:
    unsupported: 02zs akah jasf kbjk njex
    blocked: 164z bnmg wi5z ws7c zrpi
  HP.LOWER-LEFT:
    pass: d96a kl9e
  HP.UNLOCK:
    pass: njex
    blocked: 362a g1gk
  HPA:
    pass: 0svr 4yh4 5wq6 609a 7c7g 8dc6 9wip akps d758 d9ic hay7 jsxl mf7q tkrm y4ec
    blocked: 05tu 192v 4r87 8fhy 95vh 9mt0 bxfm dis4 dysu e4dn h6us idx6 j5vo ljor maja nl2t nsfj oqxp rfjs snzh stn5 swds uhqa y5vg
  HPR:
    pass: 4813 4ikk 5j57 6ag9 amrn atoa d758 hay7 jii5 mi3d n16c nime o1ge okg0 pa1u qoc2 tmth u71u v3pm
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 1wmc 1y4j 47ox 4mkz 4ptg 80sw 8rnq 8suy 9atm 9gew 9tpb c23f cm8x dujy e4dn fc5u fgfk gaqi giq2 h3tn h7gm idx6 kk61 kxvf l8q8 mguh nmmt oamz p67s pt6z q66b qfiv r0uq syii t3oo tp08 tzqn v259 vmar w1k0 wb30 wfdq zisw
  HT:
    pass: 02zs 0a1o 1e1g 6787 6z0b a6jh akah b29t dydw kbjk kfso nsqy v8a6 ykdf
    differs: leaves-the-cells-that-it-passes-without-the-pens-rendition
    blocked: 7k4k 8c95 fkrl h1mt jpit kdmy o1jq vdwq
  HTS:
    pass: 02zs 8g1e akah gake gk9o njex nsqy
    blocked: 8c95 fkrl jpit
  HVP:
    pass: 0cfq 0svr 1rz0 20bj 5wq6 609a 7c7g 7t7n 8dc6 9wip akps d758 d9ic fa5t hay7 ihg2 iqx6 jchk jsxl jybb k6ji ls6n mf7q oo9v p2i4 t5ys tkrm xevj y4ec
    blocked: 05tu 0x0u 134q 15fq 192v 1ck3 1z58 3gp2 4f7d 4r87 5ccl 5foo 82fh 8fhy 8kae 95vh 9mt0 bxfm dis4 dyav dysu e4dn fm0q gbob h6us hdkb idx6 j5vo j9od jx2o ljor maja nl2t nsfj oqxp psfp q1h9 rfjs snzh stn5 swds t4vd uhqa ux81 v3kc wlyv y5vg zbq5
  ICH:
    pass: 01d0 0884 16ww 1e1g 2alj 3zxa 44ek 4813 4ikk 4lzm 5hjz 5j57 6ag9 7onl 8esc 8h2e a6jh alkl amrn asxm atoa b72e d6la d758 ddny eqx6 f1w8 gj8u hay7 hkre hpbb jfww jhtn jii5 kdsx kyvg lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u pugy qoc2 rh48 s60k sk7t sx1w t6n2 tmth v3pm vpq5 w0ue wl61 xifo y793 yo9h
    fail: inserts-cells-without-a-rendition
    differs: within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/usual
    blocked: 0ccj 1wmc 1y4j 47ox 4mkz 4oxk 4y47 6u62 80sw 8c7w 8p78 8rnq 8suy 9atm 9tpb bj2k bn4v bwg9 c23f c32w cm8x dujy e4dn efmd egr5 fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 ijgj kk61 knpo kxvf l8q8 lqqu nmmt noze oamz p64t p67s ptgi pu8w q66b qfiv r0uq rp92 si0q sm21 t2k7 t3oo tj06 tnmf tp08 tt0s tzqn v259 vmar w1k0 wb30 wfdq xa90 xch9 xirm y5vg z1la z3ja zisw
    unobservable: 8a7j pbkj ra9d swwa u7s9 xobp
  IL:
    pass: 16ww 1e1g 34gb 44ek 4813 4ikk 4oxk 5j57 6ag9 8esc 8p78 9zni a6jh amrn atoa b72e c32w d6la d758 dcjx ddny eqx6 eu8t f1w8 gg4f gj8u gr53 hay7 ijgj j6ig jii5 kslf lgna mi3d n16c n4ge na19 nime o1ge okg0 pa1u qoc2 s60k sx1w tmth txna ubh3 v3pm v8b4 vpq5 w0ue y5vg
    fail: moves-the-cursor-to-the-start-of-the-line
    blocked: 0420 1hs1 1wmc 1y4j 27fu 47ox 47pc 4ehg 4mkz 4ptg 4qun 4r87 6u62 7s05 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb aoi5 b3hv beqy bj2k c23f cm8x dfu4 dujy e4dn efmd fc5u fgfk fv1b g3hg g5v2 gaqi gexs giq2 h3tn h7gm h8yo idx6 kk61 knpo kxvf l4te l7ho l8q8 lqqu m0cx n7r6 nmmt noze nvh4 oamz p67s pfe3 pt6z pu8w q66b qeai qfiv qw5o r0uq roeb rp92 sdo4 si0q syii t2k7 t3oo t3ux tj06 tokz tp08 tt0s tzqn uab2 uesa v259 vmar w1k0 w9qm wb30 wfdq xa90 xch9 xirm yirf z3hk z3ja zisw zsqb
  IND:
    pass: 02zs akah bkxk dydw kbjk knuk nsqy tooe
    differs: wrap-pending
    blocked: 164z 7k4k 8c95 bnmg fkrl heyv jpit kdmy o1jq vdwq wi5z ws7c zrpi
  INT:
    pass: truk
  IRM:
    pass: 02zs 0aas 8ohu akah alkl g59g rpm7 zde3
    blocked: bnmg fkrl ws7c
  JFY:
    fail: is-consumed-without-a-trace
  KAM:
    pass: 3qe3
    blocked: 6yl3
    unobservable: o5nw ry7z
  KEY.8-BIT:
    blocked: 2fw6 3yv4 8wr1 9hu4 jrmo mw0f p9km tzq3
  KEY.BACK-TAB:
    pass: myyq
    differs: ignores-ctrl
  KEY.BACKSPACE:
    pass: 2d1u acoc hfyd
  KEY.BACKSPACE.DECBKM:
    unsupported: 998i rwrk
  KEY.CTRL:
    pass: 2l2i 2oqm 5llh ax7x bwqr f5d4 llow r9vd srh7 ys0l
    differs: sends-cr sends-esc-fs-and-gs sends-ht
  KEY.CURSOR:
    pass: 09qw 6kam djc5 dtdg o1l9
  KEY.CURSOR.APPLICATION:
    pass: 2lv1 4bia encu f8l0 fw6h xkyg z5sa
  KEY.DELETE:
    pass: 3y7p 79qe 79z5 e2oi i9c4 ih5k jubw qvjy vbi9
  KEY.DELETE.DEL:
    unsupported: 1aoc ka4f xkyg yws2
  KEY.DOWN:
    pass: 0zg1 13ba 36b2 46wm 4qm8 dtdg encu gnb3 lvnn mkfk nm4p ottv s0jk t9m9 x4ga xjsk z5eq
  KEY.ECHO:
    pass: azr6
    unobservable: 6m5r
  KEY.EDITING:
    pass: 07jf 3sjr 8qgm i9c4 ohok sv3n
    blocked: 6akm p0uu
  KEY.END:
    pass: 2t36 5kfc ansk h1qh iddr oqwh typa v36e xxks yty0
  KEY.ESCAPE:
    pass: 7v30 mfji ooa4 qu6d revm
  KEY.F1-F4:
    pass: 00yr 1dr4 1xwv 63as 7jie 7rlw 8m3e 8xt3 9km2 9spk ayxr bq3g eocm epfe gblm gvqd htfg icpa iwu1 j00m l14a nvnl oigk oqj2 rm58 tn9w tyzl ulsk utv2 v9f4 vtkv wr9y ysdm
  KEY.F13-F20:
    differs: keys-plain/Alt+F13 keys-plain/Alt+F14 keys-plain/Alt+F15 keys-plain/Alt+F16 keys-plain/Alt+F17 keys-plain/Alt+F18 keys-plain/Alt+F19 keys-plain/Alt+F20 keys-plain/Alt+Shift+F13 keys-plain/Alt+Shift+F14 keys-plain/Alt+Shift+F15 keys-plain/Alt+Shift+F16 keys-plain/Alt+Shift+F17 keys-plain/Alt+Shift+F18 keys-plain/Alt+Shift+F19 keys-plain/Alt+Shift+F20 keys-plain/Ctrl+Alt+F13 keys-plain/Ctrl+Alt+F14 keys-plain/Ctrl+Alt+F15 keys-plain/Ctrl+Alt+F16 keys-plain/Ctrl+Alt+F17 keys-plain/Ctrl+Alt+F18 keys-plain/Ctrl+Alt+F19 keys-plain/Ctrl+Alt+F20 keys-plain/Ctrl+Alt+Shift+F13 keys-plain/Ctrl+Alt+Shift+F14 keys-plain/Ctrl+Alt+Shift+F15 keys-plain/Ctrl+Alt+Shift+F16 keys-plain/Ctrl+Alt+Shift+F17 keys-plain/Ctrl+Alt+Shift+F18 keys-plain/Ctrl+Alt+Shift+F19 keys-plain/Ctrl+Alt+Shift+F20 keys-plain/Ctrl+F13 keys-plain/Ctrl+F14 keys-plain/Ctrl+F15 keys-plain/Ctrl+F16 keys-plain/Ctrl+F17 keys-plain/Ctrl+F18 keys-plain/Ctrl+F19 keys-plain/Ctrl+F20 keys-plain/Ctrl+Shift+F13 keys-plain/Ctrl+Shift+F14 keys-plain/Ctrl+Shift+F15 keys-plain/Ctrl+Shift+F16 keys-plain/Ctrl+Shift+F17 keys-plain/Ctrl+Shift+F18 keys-plain/Ctrl+Shift+F19 keys-plain/Ctrl+Shift+F20 keys-plain/F13 keys-plain/F14 keys-plain/F15 keys-plain/F16 keys-plain/F17 keys-plain/F18 keys-plain/F19 keys-plain/F20 keys-plain/Shift+F13 keys-plain/Shift+F14 keys-plain/Shift+F15 keys-plain/Shift+F16 keys-plain/Shift+F17 keys-plain/Shift+F18 keys-plain/Shift+F19 keys-plain/Shift+F20 sends-the-code-of-f13
  KEY.F5-F12:
    pass: 01qc 09b7 1ki9 1spk 2afv 3qap 4264 4tni 4vlr 4wpm 5red 6wpf 709w 7g35 8qgm a5i4 blqq btt8 bvzv c9da cobq crtk cti1 dmue dr74 duxw eahy eump fett g1as gicr gp4u ho2r hw59 iq8i irnq j9d1 kp8v n28y n8o5 ntpc nwrg of1b oz62 p3cm put0 pwr9 skow sp1m ssre sux1 t5ky uq5a uv1q vodk vrve wdrz xajs xph8 xsz2 xuoj yevn yn0x yv3f z1cm ziel zp6o
  KEY.FUNCTION:
    pass: 3q4z l2wu
    blocked: 5ea9
  KEY.HOME:
    pass: 2k9x 6jqk 7ky9 7ok2 aq0l c9fx ehvc hsox kc50 n0nt ns9m rzp7 t22q t44x ue5w uu2t zh2a
  KEY.INSERT:
    pass: 0vi3 3y7p ohok s8b5 ssga
  KEY.KEYPAD.APPLICATION:
    fail: leaves-the-main-return-key
    unsupported: 5ium ib04 sw76 toq1
  KEY.KEYPAD.CURSOR:
    pass: 232b 3lix 4dv8 5zm9 63oq 74up 7e5j 7g8o 93dt dsf9 fup6 h1b9 qz59 r2jx
  KEY.KEYPAD.DECNKM:
    pass: fdfb
    blocked: 1fvt 948g jzez
  KEY.KEYPAD.DIGITS:
    differs: sends-the-codes-with-num-lock-on-or-off
  KEY.KEYPAD.MODIFIED:
    unsupported: xmen
    blocked: 204t 3tvy 4igr 5ub1 8i41 a3uo e16v hzct nf3i
  KEY.KEYPAD.NUM-LOCK:
    pass: 2iuy duae
    blocked: 3d4w 82nu a3ri c4v6 e5zu g63j r2po t3tc v4x0 x51p z65d
  KEY.KEYPAD.NUMERIC:
    pass: 01xx 2iuy 43no 5od0 7pho 9qlc awgm brp0 bwfw dsto ifke mnb6 mw24 oofu qpji sqn6 urru vks5 x958 yi0u zyks
    unsupported: itm6 vrvj
  KEY.KEYPAD.OPERATORS:
    unsupported: 3tvy dns0 hwjj obv1 qgeu uo5x xxv9
  KEY.KEYPAD.PF:
    unsupported: 2jqz boz8 hrb9 snxe uo13
  KEY.KITTY.ALL:
    unsupported: 13ch 6pw5 j10c j6sx mgsn phl3 xbhj y7g7
    blocked: ysen
  KEY.KITTY.ALTERNATE:
    unsupported: 2n3q 3dhs 98te b7hw kjku ub5s
  KEY.KITTY.DISAMBIGUATE:
    pass: 2j4i 3i5y 4znq 6rfx aurp mzzo ngbo s4fw uwhj zxly
    unsupported: 5krv 7rnz 7zns i2rb ij2q jscf njzq rez0 u4je xxz5 zi8h
    unobservable: z2mr
  KEY.KITTY.EVENTS:
    pass: vsdj
    unsupported: 40fy 8bi2 9ojo aisw bz5k e4q8 oufz wqy9 x5k7
  KEY.KITTY.KEYPAD:
    pass: 2ryu 2z89 4g9v 4ujk 87c5 bwj2 drrh efjc onrn rjrz t350 xk63
  KEY.KITTY.LOCKS:
    pass: 0z3d 3dhs 68so
    blocked: 02nd 7sns bzqx jr7a
  KEY.KITTY.MODIFIER:
    unsupported: duj4 qd6s
  KEY.KITTY.TEXT:
    unsupported: 1f8g 1ryx 7gqg eqxf ub5s yohz
  KEY.KITTY.TWO-FORMS:
    pass: 5fn7 aurp nt7n qz59
  KEY.LEFT:
    pass: 0jld 8dk2 9mua 9udx dt9k o1l9 pmxw wri4 x4a2
  KEY.LEGACY:
    unsupported: 4nee aqqe dhuy nng8 o75c pokw
  KEY.LINE-FEED:
    unsupported: 5llh
  KEY.LOCKED:
    unsupported: u26b uaai
  KEY.META:
    unobservable: 6pxn hza2 kf68 l96z m75f n11u os4s s6kd sab2 t0jw zj15
  KEY.MODIFY.CURSOR:
    unsupported: 1vbd 3221 4l2u 7akw b468 g3v8 m4ty p1pn qau4 uee4 v5zs vhxw xzj7
  KEY.MODIFY.FUNCTION:
    unsupported: 3isj oqsb pjbo qau4 rm2d ux2d vhxw
  KEY.MODIFY.META:
    unobservable: 7dvy 9lj0 cq5q ejlq f0wp iukf k85z lfiy n72y p179 w0fu
  KEY.MODIFY.NUMBERED:
    unsupported: l1a4 mcfx xgtj
  KEY.NAMED:
    unsupported: 29a6 2jpu 6akm i6d1 iuxc llgz m0a6 mwgt p0uu u6jv
  KEY.NEW-LINE:
    blocked: 7tju cgkp hzk2 xkyg
  KEY.OTHER.1:
    pass: p6tn
    differs: keys-other-1/Alt+Shift+sign
    unsupported: 0k35 10ry 143k 1bst 9y4x a35i ctib g8dd gc2d hg9p hsfd k37e oewj r2fh sphh tdt5 vyw8 wcax
  KEY.OTHER.2:
    pass: a53g i28o m3qz p72j v3w8 zwx6
    differs: keys-other-2/Ctrl+Shift+letter keys-other-2/Ctrl+Shift+sign
    unsupported: 17dx 1gv7 1qy8 3x6c 4ng8 4znq 7pmg 7uq7 7v9q gc68 i4ow i74h iupo ml2a o76j q9g8 rm2d ubrs wag9 xfj2 xx39 y7g7
    unobservable: 487a 6cbf 6nlz xrv2
  KEY.OTHER.3:
    unsupported: xx39
  KEY.PAGE:
    pass: 07jf 3sjr 8xcn cs0x f94t fl63 gx5a k6zi nzz7
  KEY.PF:
    pass: i1m7 vwf2
  KEY.RETURN:
    pass: 2r6k ajj6 bkjs fnvm i9mc
  KEY.RIGHT:
    pass: 1e4j 6rt5 a2sw djc5 g5cw h2t1 p857 uhu9 utwo
  KEY.SUN.CURSOR:
    unsupported: 2lv1
  KEY.SUN.FUNCTION:
    unsupported: 01qc 0mv1 0y1q 2nzp 2z5e 40a2 4o3e 61eq 6p72 dvrj hlt7 jmxv jy3k ln1k lz78 n0cw p1gk qz59 tmwa uupp xkyg ykrd
    unobservable: no58
  KEY.SUN.NAMED:
    unsupported: 2mdv 4ztd 6aig 8ksw 8kt3 8u9c a64g awvl b3jt cv5o g8i8 im9x iras s16z s2ec sxr7 xdmu z4fh
  KEY.TAB:
    pass: j151
    differs: ignores-ctrl
  KEY.TEXT:
    pass: 3xnk 8qgm 905v 9g8o gbc1 iccm ivww oz7w vdw5 whlg
  KEY.UP:
    pass: 09qw 0uyw 1j3u 1jza 5im8 8j02 8zbm a78j ef6t fw6h hnji hnw6 i6gk la94 nvze o70y wiin x6pm
  KEY.USER:
    unsupported: 3jkl 3sc7 7jn2 ck12 cqa4 lv0f z9nk
  KEY.VT220.COMMA:
    unsupported: c4cu epey wj8d
  KEY.VT220.EDITING:
    unsupported: evqk k8ln tbl1 uo89 wjhc
    unobservable: z8f3
  KEY.VT220.FUNCTION:
    unsupported: 1nhe fkki gjqq h24c ikue uie0
  KEY.VT220.KEYPAD:
    fail: keys-vt220-application/KP_Down
    unsupported: 1s6q 3y3b 4g9h 7cgm 7hup 9k7b jbv6 qqhp ss94 v9ca zk0r zsos
  KEY.VT220.MODIFIERS:
    unsupported: 8c6x 95en ct10 czlo i7co
    blocked: kva4 zcnf
  KEY.VT52.CURSOR:
    blocked: 2iqr 365i 3arl aurp b2k5 cqc5 e8in xghi ydf1
  KEY.VT52.KEYPAD:
    blocked: 1kf8 3g0u 3zsy 5h4i 5ium 7i86 89sj 9jcu c6f4 d0yk fmou hl64 huel kad1 kfyz l4ol mg2o oh6c qia0 s47j stw6 wlm0
  KEY.VT52.PF:
    blocked: 1roy 3egy 5fkm 60k2 81oq meis nzh8 ofmg p0mw
  KITTY.GRAPHICS:
    unsupported: 1bkw 6ie8 7tiv 9pf4 ciwe dnz0 dzvh f4i0 fgan jtrt k4jg ky7d l7vb lmb0 na19 ofvz p755 qfr4 u768 udvp xdmd zanm
    blocked: hm84
  KITTY.GRAPHICS.DELETE:
    unsupported: 32j0 3izs 4yqs 5e4s 9twl bcaf jbyq ste7 ulqa x2zr xh8e xjdi yrcl
  KITTY.GRAPHICS.LAYOUT:
    unsupported: 09bz 1p9h 65uu 6h9q 995n bbzy curw dndw f797 gwhw hp1r jhdq jtfv ulxp w7l8 zedi
  KITTY.GRAPHICS.PLACEHOLDER:
    unsupported: ajpw b45y fgyn ut6a xyk1 y02l
  KITTY.GRAPHICS.PUT:
    unsupported: 2q9g 3ufj 8xc9 a2yp lume m8s7 qq1p v7q8 xkt0 zyct
  KITTY.GRAPHICS.QUERY:
    unsupported: 1an9 9mhv daty
  KITTY.GRAPHICS.SCREEN:
    unsupported: 62zn bs3o dny7 jkrl qr3y r0ca shqs uc8z vd3x yzqv
  KITTY.POP:
    pass: a6k7 g9me na19
    fail: brings-back-earlier-flags takes-back-several-pushes
    differs: brings-back-flags-that-were-set-without-a-push leaves-the-stack-of-the-other-screen
  KITTY.PUSH:
    pass: 1dt8 3czd i7f0 j9ln pb63 v9dr
    differs: lasts-while-the-alternate-screen-is-hidden takes-all-five-flags
  KITTY.QUERY:
    pass: 1e1g 7abu 7bg9 a6jh
    blocked: nkay
  KITTY.SET:
    pass: 0re1 c6w3 odlw vor9
    fail: keeps-the-others-when-it-adds takes-a-flag-away
    blocked: 3yv2
  LF:
    pass: 02zs 164z 1e1g a6jh akah b29t bkxk bnmg dydw kbjk knuk na19 nsqy tooe w678
    blocked: 7k4k 8c95 fkrl h9wo jpit kdmy nkay o1jq rndy vdwq wi5z ws7c zrpi
  LNM:
    unsupported: 4xdf f9pf nald pzgm
  LS1R:
    pass: t3db
    blocked: krgh
  LS2:
    unsupported: 6a6m nhaa uzwp
    blocked: 19l1
  LS2R:
    pass: t3db
    blocked: 5tmz
  LS3:
    unsupported: 4h8g pa8g uzwp
    blocked: 19l1
  LS3R:
    pass: t3db
    blocked: msk5
  MATM:
    pass: d96a
    unobservable: j2ef
  MC:
    pass: xngn
  MC.0:
    pass: 3qe3
    blocked: 0cro vcbn
  MC.10:
    pass: 3qe3
  MC.11:
    pass: 3qe3
  MC.4:
    pass: 3qe3
    unobservable: zl2w
  MC.5:
    unsupported: 0qqd 8prc f5ad no97
  MOUSE.DRAG:
    pass: fqgh p02c
    fail: adds-32-to-the-code mouse-any/right mouse-drag/corners takes-the-sgr-encoding
    skipped: 1tzk 5mxa 6o00 9mgz mw1w nsyg pmjb rayj s5gq
  MOUSE.EXTRA:
    fail: sends-129-for-button-9
    blocked: hiiu
    skipped: 8w5i lcjk vuif
  MOUSE.HIGHLIGHT:
    blocked: 0iby 0y1o 6ul4 al48 bvus fh1y hu5d kqw6 nsyg seki x6e3 zlra
  MOUSE.MODIFIERS:
    differs: adds-4-for-shift-where-the-program-asks-for-it
    unobservable: 0cdj fg9g
    skipped: dnaq e8dk nsyg p2jb pmjb
  MOUSE.MOTION:
    pass: 3okn 6o00 9zxv ckxo dy24 kjec pmjb
    unsupported: ajdb nsyg
    skipped: bxey
  MOUSE.NORMAL:
    pass: 4qgz 8boa 8nfk a4nx bjwq ha82 ihzi ixsf liqd m9ts o76u q5u5 rd77 risx rqyu s5gq sa5c scgb ux7h
    fail: reports-a-press-while-another-button-is-down
    blocked: 6zat 8cbd t56y u89v
    unobservable: ib1c
    skipped: 6o00 ftki
  MOUSE.PIXELS:
    unsupported: 286e
    skipped: fnel
  MOUSE.READLINE-DELETE:
    skipped: 9yjp
  MOUSE.READLINE-MOVE:
    skipped: 7q7b a1o9 hrdj
  MOUSE.READLINE-PASTE:
    unsupported: '7178'
  MOUSE.SCROLL:
    pass: 233n 8whg 9mh9 jna9 z0t2
    unsupported: 9bft
  MOUSE.SGR:
    pass: 0jdh bylv dnfj jeel mav8 mrx9 n7or vnnx y6ia ywlb zg8b
    fail: says-which-of-two-buttons-is-released
    unsupported: ajdb
    blocked: 1w3t wcbm
    skipped: m94t
  MOUSE.TILT:
    unsupported: 3ywm u04a
    unobservable: muw7
    skipped: 9ybu
  MOUSE.URXVT:
    unsupported: nj5i
    blocked: wcbm
    skipped: m94t xsy4 y6mi zxqn
  MOUSE.UTF8:
    pass: wnb4
    blocked: bmf1 d6vu wcbm
    skipped: 51bu
  MOUSE.WHEEL:
    pass: 3588 3hbp 63re 9ecf dxvr k66c qy3l
    fail: adds-16-for-ctrl
    unsupported: nsyg
    unobservable: 0cdj
    skipped: 77hx l60k
  MOUSE.X10:
    unsupported: 6o00 c9mz g5k3
    skipped: 419k 5317 htyk u04a ybjk
  MW:
    pass: truk
  NAK:
    pass: d96a
  NBH:
    pass: truk
  NEL:
    pass: 02zs akah b29t bkxk dydw h2yd kbjk nsqy tooe
    blocked: 164z 7k4k 8c95 bnmg fkrl jpit kdmy o1jq vdwq wi5z ws7c zrpi
  NUL:
    pass: d96a
  OSC.0:
    pass: 7qf8 bjgn
    unobservable: n0yl xg5z
  OSC.1:
    pass: 7qf8
    unobservable: n0yl uxbn
  OSC.10:
    unsupported: 7qf8 z8a3
    blocked: 9g7x g8wt
    unobservable: 5v9y vn9i
  OSC.10.QUERY:
    pass: 1e1g 7qf8 8g2u 9g7x a6jh bjgn vpq5
  OSC.104:
    pass: 7qf8
    blocked: bd5t lb5l rwm0 x6eq
  OSC.105:
    pass: 7qf8
    blocked: x6eq
  OSC.106:
    pass: 7qf8
    unobservable: yce2
  OSC.11:
    unsupported: 7qf8 z8a3
    unobservable: 5v9y vn9i
  OSC.11.QUERY:
    pass: 1e1g 7qf8 8g2u a6jh bjgn vpq5
  OSC.110:
    pass: 7qf8
    blocked: x6eq
  OSC.111:
    pass: 7qf8
    blocked: x6eq
  OSC.112:
    pass: 7qf8
    blocked: vpq5 x6eq
  OSC.113:
    pass: 7qf8
    blocked: x6eq
  OSC.114:
    pass: 7qf8
    blocked: x6eq
  OSC.115:
    pass: 7qf8
    blocked: x6eq
  OSC.116:
    pass: 7qf8
    blocked: x6eq
  OSC.117:
    pass: 7qf8
    blocked: x6eq
  OSC.118:
    pass: 7qf8
    blocked: x6eq
  OSC.119:
    pass: 7qf8
    blocked: x6eq
  OSC.12:
    pass: 7qf8
    blocked: 1e1g a6jh vpq5 z8a3
    unobservable: 5v9y vn9i
  OSC.12.QUERY:
    unsupported: 8g2u
  OSC.13:
    pass: 7qf8
    blocked: z8a3
  OSC.13.QUERY:
    unsupported: 8g2u
  OSC.133:
    pass: hiw0 p31h vpq5
    unobservable: 7qhd 8q3w
  OSC.1337:
    pass: 7qf8
  OSC.1337.FILE:
    unsupported: 1p9h 2jdc 35gh 4x1q aunm eox5 f797 fb02 hsmd jv9q u9we y07o
  OSC.14:
    pass: 7qf8
    blocked: z8a3
  OSC.14.QUERY:
    unsupported: 8g2u
  OSC.15:
    pass: 7qf8
    blocked: z8a3
  OSC.15.QUERY:
    unsupported: 8g2u
  OSC.16:
    pass: 7qf8
    blocked: z8a3
  OSC.16.QUERY:
    unsupported: 8g2u
  OSC.17:
    pass: 7qf8
    blocked: z8a3
  OSC.17.QUERY:
    unsupported: 8g2u
  OSC.18:
    pass: 7qf8
    blocked: z8a3
  OSC.18.QUERY:
    unsupported: 8g2u
  OSC.19:
    pass: 7qf8
    blocked: z8a3
  OSC.19.QUERY:
    unsupported: 8g2u
  OSC.2:
    pass: 7qf8
    unobservable: ae29 bjgn i1f1 kg2f q351 xg5z
  OSC.22:
    pass: 7qf8
    unobservable: cs3b
  OSC.3:
    pass: 7qf8 l9ry
  OSC.4:
    unsupported: 38vl 7qf8 f6ll
    blocked: wvq1
    unobservable: 0jnc 18vp 3etv 5v9y 6med 81r0 94gq llc7 m704 vn9i w1oy yvqj
  OSC.4.QUERY:
    pass: 1i94 2wx8 7qf8 a118 bjgn
  OSC.46:
    pass: 7qf8
  OSC.5:
    pass: 7qf8
    differs: follows-the-palette-in-osc-4
    blocked: zdfd
  OSC.5.QUERY:
    unsupported: 2wx8 7qf8
  OSC.50:
    pass: 7qf8
  OSC.50.QUERY:
    unsupported: rh0u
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
    unsupported: 0n92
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
    pass: 5pzz 64gp 9wra bjgn c51p c74y dor0 oy2e vpq5 xai6 y3e0 y83y
    fail: keeps-a-semicolon-in-the-uri
    blocked: zwab
    unobservable: 2iti gz3z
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
    pass: 7qf8
    unobservable: n0yl
  OSC.SUN-TITLE:
    pass: 7qf8
    unobservable: xg5z
  PAD:
    pass: truk
  PARSE.CONTROLS:
    pass: 08k4 50fx 5m7z ba6y dq2x mlon wok1
  PARSE.MANY:
    pass: 2fn3 az65 b4k1 b8uc
  PARSE.NUMBERS:
    pass: 3cl3 cxb9 h0gu h1w8 l6hx l6r3 lwn4 pv0z vpq5
  PARSE.OSC-BEL:
    pass: 08hs btd3
  PARSE.RESTART:
    pass: 2hud b7rd byb1 ldgk plxy
  PARSE.UNKNOWN-CSI:
    pass: 2ddz gefh j1o0 js2w lrnn mn2f n9rh odko y3qt yqq3
    fail: an-intermediate-makes-another-function
    differs: a-marker-makes-another-function
  PARSE.UNKNOWN-DCS:
    pass: 45gk d96a kl07 o0m2 riy0
  PARSE.UNKNOWN-ESC:
    pass: 5ue3 i063 jcep lrnn vg7j yqq3
  PARSE.UNKNOWN-OSC:
    pass: 1ga7 d96a kl07 riy0
  PASTE.BRACKETED:
    pass: 1ljw 2gwt 5p7b 6o00 fbjo gnbr ihzi nofd ojk4 wjy9
  PASTE.NEWLINES:
    unsupported: e7nr f0fb
  PASTE.PLAIN:
    pass: 1ljw 5os3 5p7b 6hs8 ld0u okuq
  PASTE.QUOTED:
    unsupported: 7ad6 e3s2 npqs wy3h
  PFS:
    pass: truk
  PLD:
    pass: truk
  PLU:
    pass: truk
  PM:
    pass: 2pea 45gk d96a kl07 riy0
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
    pass: 46i6 6mqv df1r qkz3 tbj3 vkir vtq9 ytbs
  REFLOW.ALTERNATE:
    pass: 0bmt 3kn2
  REFLOW.CURSOR:
    pass: 0u1f 1n6a 8ybs fuo0 rehm v584
    blocked: 2mlu 4fu4
  REFLOW.STYLES:
    pass: k4dm yv1c
    differs: keeps-a-coloured-space-at-the-end-of-a-line
  REFLOW.TEXT:
    pass: 29pk b8i5 il3x w70b wnmb
  REFLOW.WIDE:
    pass: 3hx2 p702
    differs: closes-the-gap-before-a-wide-character
    blocked: s24f
    unobservable: 0dyx
  REGIS:
    pass: aa4y dh83 qd74
  REP:
    pass: 01d0 0884 16ww 1v2a 3uv9 3zxa 44ek 4813 4ikk 5hjz 5j57 6ag9 8oo5 amrn apst atoa b2r2 b72e d758 ddny eqx6 fc8e gmwl hay7 hkre jii5 kdsx kyvg mfh7 mi3d n16c n4ge nime o1ge okg0 pa1u qoc2 rksx roqz s60k sk7t sx1w tmth v3pm xr20
    differs: prints-nothing-after-a-control-function
    blocked: 23ab 6u62 6zpr 8xaw bwg9 efmd knpo pu8w pzrl z1la
  RESIZE:
    pass: 45pv nge9 qboh xg0v
    differs: brings-the-cursor-within-the-screen
  RESIZE.HEIGHT:
    pass: 6z6f fkkb w20s z2er
  RESIZE.REPORT:
    blocked: 7gl5 kvld
  RESIZE.SETTINGS:
    pass: 3bxk ie00
    differs: keeps-a-tab-stop
    blocked: h8pe yhrh
  RI:
    pass: 02zs 1e1g 9emj akah b29t bnmg dydw kbjk na19 npde nsqy oics tooe vpq5 zrpi
    blocked: 164z 7k4k 8c95 fkrl jpit kdmy o1jq vdwq wi5z ws7c z5nz
  RIS:
    pass: 02zs atr8 b29t dydw gwqu mg92 mv00 o0le tooe uzn6
    fail: brings-back-tab-stops-that-were-cleared insert-mode removes-tab-stops-that-were-set resets-insert-mode
    blocked: 8c95 bnmg fkrl jpit mqqt ooxn pqw7 pxsd tnmt xh2r
    unobservable: gsvu
  RM:
    pass: 48wg aaga utmy
  RS:
    pass: d96a
  S7C1T:
    pass: d96a
    blocked: w4l4
  S8C1T:
    unsupported: 7d8k kcei
    blocked: xlz2
  SATM:
    pass: d96a
    unobservable: j2ef
  SCORC:
    pass: iosf zaee
    differs: goes-home-if-nothing-was-saved
    blocked: 1mn5 q3mj
  SCOSC:
    pass: 02zs 4d1c akah b29t cnju dydw kbjk l661 njex nsqy ps09 s292 tooe x2n7
    blocked: 164z bnmg fkrl wi5z ws7c zrpi
  SCS.0:
    pass: 24it 7ayi cup4 do15 sonh t6z1 u7g7 vnub
    differs: has-a-blank-in-place-of-the-underscore
  SCS.1:
    pass: d96a
    unsupported: b6v5
  SCS.2:
    pass: d96a
    unsupported: b6v5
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
    pass: nwpq uq2v uqlj
    differs: is-the-upper-half-of-latin-1-on-a-later-terminal
    blocked: 65mp
  SCS.B:
    pass: gwqu kak4 rou6
  SCS.C:
    blocked: 2p8s 5e9t xqzi
  SCS.DEC-CYRILLIC:
    pass: d96a
  SCS.DEC-GREEK:
    pass: d96a
  SCS.DEC-HEBREW:
    pass: d96a
  SCS.DEC-TURKISH:
    pass: d96a
  SCS.E:
    blocked: 2p8s 5e9t xqzi
  SCS.FRENCH-F:
    blocked: xqzi
  SCS.GRAVE:
    blocked: xqzi
  SCS.GREEK:
    pass: d96a
  SCS.H:
    blocked: 2p8s 5e9t xqzi
  SCS.HEBREW:
    pass: d96a
  SCS.ISO-CYRILLIC:
    pass: d96a
  SCS.ISO-GREEK:
    pass: d96a
  SCS.ISO-HEBREW:
    pass: d96a
  SCS.K:
    blocked: 2p8s 5e9t xqzi
  SCS.LATIN-1:
    unsupported: rqhr
    blocked: nkuo
  SCS.LATIN-2:
    pass: d96a
  SCS.LATIN-5:
    pass: d96a
  SCS.PORTUGUESE:
    blocked: 5e9t xqzi
  SCS.Q:
    blocked: 2p8s 5e9t xqzi
  SCS.R:
    blocked: 2p8s 5e9t xqzi
  SCS.RUSSIAN:
    pass: d96a
  SCS.SERBO-CROATIAN:
    pass: d96a
    unsupported: 863z
  SCS.SUPPLEMENTAL:
    unsupported: 4su8 rqhr ski0
  SCS.SUPPLEMENTAL-GRAPHICS:
    unsupported: fr6p q3ko rqhr
  SCS.SWISS:
    blocked: 2p8s 5e9t xqzi
  SCS.TECHNICAL:
    unsupported: 10vy 4mrx ejjo x8jy
  SCS.TURKISH:
    pass: d96a
  SCS.Y:
    blocked: 2p8s 5e9t xqzi
  SCS.Z:
    blocked: 2p8s 5e9t xqzi
  SD:
    pass: 1fi7 34gb 4813 8esc 8n79 cn3x d6la d758 dnj2 eu8t f1w8 gj8u krk3 kslf lgna mf7q n16c nime okg0 pa1u ubh3 v8b4
    differs: alternate/n=0 coloured/n=0 middle/extra middle/n=0 wrap-pending/n=0
    blocked: 0ccj 1wmc 1y4j 27fu 47ox 4mkz 4oxk 4ptg 4r87 4y47 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f cm8x dujy e4dn fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 kk61 kxvf l4te l7ho l8q8 nhbv nmmt noze oamz p67s pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo tj06 tp08 tt0s tzqn v259 vmar w1k0 wb30 wfdq xa90 xch9 y5vg yirf z3ja zisw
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
    pass: 1esb 1m09 dg9h ejqs fc2r jt0d njlm o2of
    fail: goes-on-past-a-value-that-it-does-not-know
  SGR.0:
    pass: 02zs 1e1g 3nte 5amn 9q5f a6jh arbl b29t br93 dsdr dupm f8nt or40 urbx vpq5 waiq x2v5
    blocked: h9wo
    unobservable: cr6e
  SGR.1:
    pass: 02zs 0a1o 1e1g 8z06 a6jh b29t vpq5
    blocked: h9wo
  SGR.10:
    pass: d96a
    unsupported: l4ah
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
    pass: 0aqf
  SGR.11:
    pass: d96a
    unsupported: l4ah
  SGR.12:
    pass: d96a
    unsupported: l4ah
  SGR.13:
    pass: d96a
    unsupported: l4ah
  SGR.14:
    pass: d96a
    unsupported: l4ah
  SGR.15:
    pass: d96a
    unsupported: l4ah
  SGR.16:
    pass: d96a
    unsupported: l4ah
  SGR.17:
    pass: d96a
    unsupported: l4ah
  SGR.18:
    pass: d96a
    unsupported: l4ah
  SGR.19:
    pass: d96a
    unsupported: l4ah
  SGR.2:
    pass: nbnd
  SGR.20:
    pass: d96a
    unsupported: l4ah
  SGR.21:
    unobservable: dgcv
  SGR.22:
    pass: dard iw96 szfi
  SGR.23:
    pass: iw96 n2qq
  SGR.24:
    pass: iw96 pq14
    unobservable: knt1
  SGR.25:
    pass: 45s9 iw96
  SGR.26:
    pass: d96a
    unsupported: l4ah
  SGR.27:
    pass: iw96 unxa
  SGR.28:
    pass: f8v6 iw96
  SGR.29:
    pass: 7zto iw96
  SGR.3:
    pass: rbe4
  SGR.30:
    pass: ai6z
  SGR.31:
    pass: 02zs 0a1o 1e1g a6jh b29t uvb8 vpq5
    blocked: h9wo nkay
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
    pass: 2ijd ehzr
  SGR.38.2:
    pass: dlfs i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.38.2.COLON:
    pass: 5wmj 64mn 91gv rmad x1ed
    differs: may-begin-with-a-semicolon
  SGR.38.5:
    pass: 09hj 0k9d 3v8r 8op1 byhm cdn0 d758 im34 kb8y lan1 mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
  SGR.38.5.COLON:
    pass: 5sba byhm rmad tutv uz61
    differs: may-begin-with-a-semicolon
  SGR.38.COLON:
    pass: bjj0 hi5a x4pe
  SGR.39:
    pass: ka8z wxhf
  SGR.4:
    pass: 77vx na19 wfkd
  SGR.4.0:
    pass: iw96 pq14
  SGR.4.1:
    pass: rerr rmad
  SGR.4.2:
    unobservable: rmad to86
  SGR.4.3:
    unobservable: 7igf evou mx8a rmad xb74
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
    pass: 2ijd ehzr
  SGR.48.2:
    pass: dlfs ev8k i8hu n5xx u692 wdz4
    differs: ignores-a-colour-with-a-part-over-255 ignores-a-colour-with-an-empty-part takes-parts-that-are-cut-off-as-0
  SGR.48.2.COLON:
    pass: 5wmj 64mn 91gv rmad x1ed
    differs: may-begin-with-a-semicolon
  SGR.48.5:
    pass: 09hj 0k9d 3v8r 8op1 byhm cdn0 d758 im34 kb8y lan1 mval pnn7 rmad tutv v4hu zl1a
    differs: ignores-an-empty-index takes-an-index-that-is-cut-off-as-0
    unsupported: lctp
  SGR.48.5.COLON:
    pass: 5sba byhm rmad tutv uz61
    differs: may-begin-with-a-semicolon
  SGR.48.COLON:
    pass: bjj0 hi5a x4pe
  SGR.49:
    pass: hqqh ka8z
  SGR.5:
    pass: 3dpp
  SGR.50:
    pass: d96a
    unsupported: l4ah
  SGR.51:
    pass: d96a
    unsupported: l4ah
  SGR.52:
    pass: d96a
    unsupported: l4ah
  SGR.53:
    unobservable: br8n d0tw
  SGR.54:
    pass: d96a
    unsupported: l4ah
  SGR.55:
    unobservable: g3qc gbas
  SGR.56:
    pass: d96a
    unsupported: l4ah
  SGR.57:
    pass: d96a
    unsupported: l4ah
  SGR.58.2:
    pass: lo9q
  SGR.58.2.COLON:
    pass: lo9q
  SGR.58.5:
    pass: kb8y lo9q u9sz
  SGR.58.5.COLON:
    pass: lo9q u9sz
  SGR.59:
    pass: f85g
  SGR.6:
    pass: 3dpp
  SGR.60:
    pass: d96a
    unsupported: l4ah
  SGR.61:
    pass: d96a
    unsupported: l4ah
  SGR.62:
    pass: d96a
    unsupported: l4ah
  SGR.63:
    pass: d96a
    unsupported: l4ah
  SGR.64:
    pass: d96a
    unsupported: l4ah
  SGR.65:
    pass: d96a
    unsupported: l4ah
  SGR.7:
    pass: 02zs 0a1o 1e1g 9zmt a6jh b29t n746 vpq5
    blocked: h9wo
  SGR.8:
    pass: l9m5
  SGR.9:
    pass: c19c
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
    pass: dic0
    differs: skips-the-value-and-its-parts
  SI:
    pass: 1bhd bt1o
  SIXEL:
    pass: 2wls 352j 5ehw 6iwj azxk dh83 epex i1ka o2ji pfiz rkt4 slyn vpq5 yj0l zbm7 zdil zwty
    differs: leaves-the-cursor-alone takes-a-count-of-0-for-1
  SIXEL.COLOUR:
    pass: 0isg 4dus bmow dlfs gsz7 in4g kbkx qrw7 tec3 vpq5
    differs: selects-the-register-that-it-defines takes-a-missing-value-for-0
  SIXEL.CURSOR:
    pass: 940f es7s t3ey tg2a vj2n
    blocked: g0fn
  SIXEL.RASTER:
    pass: 19vc 91kx a325 ejz1 n8r9 r1t3 tagz vpq5 xlep
    fail: lets-an-earlier-picture-through
    blocked: oq9p
  SIXEL.SCREEN:
    pass: 6snr 8hsr jtfv q968 ry7z shqs uc8z vpq5 w4x1 yzqv
    differs: covers-an-earlier-picture goes-from-the-cells-that-el-erases is-hidden-by-the-alternate-screen moves-down-with-a-reverse-index
    blocked: ag77
  SL:
    fail: alternate/n=0 alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=0 before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=0 bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual middle/extra middle/n=0 middle/n=1 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-one-column-by-default moves-the-text-left on-combining/n=0 on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=0 on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual top-left/n=0 top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=0 top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual
    differs: bottom-right/n=0 within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4oxk 4ptg 4r87 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy e4dn fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 kk61 kxvf l7ho l8q8 nhbv nmmt noze oamz p67s pt6z q66b qfiv r0uq roeb syii t2k7 t3oo tp08 tt0s tzqn v259 vmar w1k0 wb30 wfdq xa90 y5vg yirf z3ja zisw
  SM:
    pass: utmy zwnp
    blocked: aaga
  SO:
    pass: 1a0o m9x6 n94s
  SOH:
    pass: d96a
  SOS:
    pass: 2pea 45gk d96a kl07 riy0
  SPA:
    unsupported: 02zs 0a1o 3z4f akah bt9f kydu l5bd r0op vuoi
  SPI:
    fail: is-consumed-without-a-trace
  SR:
    fail: alternate/n=0 alternate/n=1 alternate/n=absent alternate/n=last alternate/n=past alternate/usual before-wide/n=0 before-wide/n=1 before-wide/n=absent before-wide/n=last before-wide/n=past before-wide/usual bottom-left/n=0 bottom-left/n=1 bottom-left/n=absent bottom-left/n=last bottom-left/n=past bottom-left/usual bottom-right/n=0 bottom-right/n=1 bottom-right/n=absent bottom-right/n=last bottom-right/n=past bottom-right/usual coloured/n=0 coloured/n=1 coloured/n=absent coloured/n=last coloured/n=past coloured/usual loses-what-passes-the-last-column middle/extra middle/n=0 middle/n=1 middle/n=absent middle/n=huge middle/n=last middle/n=past middle/usual moves-the-text-right on-combining/n=0 on-combining/n=1 on-combining/n=absent on-combining/n=last on-combining/n=past on-combining/usual on-wide/n=0 on-wide/n=1 on-wide/n=absent on-wide/n=last on-wide/n=past on-wide/usual top-left/n=1 top-left/n=absent top-left/n=last top-left/n=past top-left/usual top-right/n=1 top-right/n=absent top-right/n=last top-right/n=past top-right/usual within-wide/n=0 within-wide/n=1 within-wide/n=absent within-wide/n=last within-wide/n=past within-wide/usual
    differs: top-left/n=0 top-right/n=0 wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 1wmc 1y4j 27fu 47ox 4mkz 4oxk 4ptg 4r87 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb b3hv c23f cm8x dujy e4dn fc5u fgfk g3hg g5v2 gaqi gg4f giq2 h3tn h7gm h8yo idx6 kk61 kxvf l7ho l8q8 nhbv nmmt noze oamz p67s pt6z q66b qfiv r0uq roeb syii t2k7 t3oo tp08 tt0s tzqn v259 vmar w1k0 wb30 wfdq xa90 y5vg yirf z3ja zisw
  SRM:
    pass: 3qe3
    blocked: 5nfv
    unobservable: o5nw ry7z wdct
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
    pass: 1e1g 1fi7 34gb 4813 4ikk 8esc 8n79 a6jh cn3x d6la d758 dcjx dnj2 eu8t f1w8 g5v2 gj8u h2u5 hay7 kslf lgna mf7q n16c na19 nime okg0 pa1u tt0s ubh3 v8b4 vn5r vpq5 w0ue xa90 y5vg
    blocked: 0ccj 1wmc 1y4j 27fu 47ox 4mkz 4oxk 4ptg 4r87 4y47 80sw 8c7w 8rnq 8suy 9atm 9gew 9tpb b3hv bj2k c23f cm8x dujy e4dn fc5u fgfk g3hg gaqi gg4f giq2 h3tn h7gm h8yo idx6 kk61 kxvf l4te l7ho l8q8 nhbv nmmt noze oamz p67s pt6z q66b qfiv r0uq roeb si0q syii t2k7 t3oo tj06 tp08 tzqn v259 vmar w1k0 wb30 wfdq xch9 yirf z3ja zisw
  SUB:
    pass: 1n2b 3qe3 630r pauk v89w
  SYN:
    pass: d96a
  TBC:
    pass: 7l3c ag6z d758 dofc hay7 hbyu ok1i sm9u wg48
  TBC.3:
    pass: 0zwk 6fvr
  TEXT:
    pass: blsl h7ho qgw3 rzx3 vpq5 ykc6
  TEXT.CLUSTER:
    pass: 04qj 0can 0f8j 1a1n 2oc4 2zx4 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 aoex az8f cao6 cjk9 cq2m d8xi e3th edf7 fdmv fzwk h444 iad5 itgh jn7i kg6p khck l0ad m0u0 m4sz mhr5 nwqy pf2b phuv pvkt qfek qhu4 qk5n sfit t1ml t787 u03q x5lh xfvw xiyo xmqp xsyi zzwv
    unobservable: 1si1 24v0 2840 39oo a4p9 bb0f c9sm chji jw7r lvl1 p3tx q552 qan4 t716 z69e
  TEXT.CLUSTER.2027:
    pass: na19
    blocked: 04qj 0can 0f8j 1a1n 1si1 24v0 2840 2oc4 2zx4 39oo 4a6d 5j0f 5l8c 6ero 76ls 76ol 8r8f 9yr8 a4p9 aoex az8f bb0f bgcy blvo c9sm cao6 chji cjk9 cq2m d8xi dz9f e3th edf7 fdmv fzwk h444 iad5 itgh jn7i jw7r kg6p khck l0ad lvl1 m0u0 m4sz mhr5 nwqy p3tx pf2b phuv q552 q9ic qan4 qfek qhu4 qk5n sfit t1ml t716 t787 u03q w4zd x5lh xfvw xiyo xmqp xsyi zzwv
  TEXT.COMBINING:
    unobservable: 0sbo 1e0t 6y03 8qny g20i kgj0 vuat wbzq whjh zeu9
  TEXT.EMOJI:
    pass: 1tiw 3cpp 46g3 4q12 cy9s j7ih nq3w o4dt pr7k uw3c vpq5 yjjg
    differs: leaves-the-pen-colour-in-a-half-that-is-cut-off
    blocked: 6s9x
  TEXT.MALFORMED:
    differs: a-byte-that-is-never-valid-shows-as-one-replacement a-control-after-a-lead-byte-is-obeyed a-control-sequence-after-a-lead-byte-is-obeyed a-lead-byte-starts-afresh a-sequence-that-a-letter-cuts-short-shows-as-one a-stray-byte-is-not-a-c1-control an-overlong-escape-shows-as-a-replacement each-stray-continuation-byte-shows-as-one
  TEXT.UTF8:
    pass: 0qrh 1i84 5xy8 9ep8 b0b9 d1fx f2jl fgxi gg2m h3n9 mwwe niui r8eh sz8f t2vx vpq5 w1hr y2lf zg4g
    blocked: dwwl
  TEXT.WIDE:
    pass: 02cu 0ux4 1tiw 358v 3cpp 46g3 7pgp 86t8 a7xw ck8g e959 eq73 ndjf nfpi oo8h r6v2 szvu t7zq v83f vpq5 x973 xe8e yf82 zxmn
    differs: blanks-both-of-two-that-it-overlaps
    blocked: 7x19
  TMUX.PASSTHROUGH:
    unobservable: n37u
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
    pass: 1e1g 1rz0 20bj a6jh d758 fa5t hay7 ihg2 iqx6 na19 qw0k vpq5 xevj
    differs: wrap-pending/line=0 wrap-pending/line=1 wrap-pending/line=absent wrap-pending/line=last wrap-pending/line=past wrap-pending/usual
    blocked: 0x0u 1ck3 1z58 4f7d 4r87 5ccl 5foo 82fh 8kae dyav e4dn fm0q fyip gbob hdkb idx6 j9od jx2o psfp q1h9 svy3 ux81 v3kc wlyv y5vg zbq5
  VPR:
    pass: 4813 4ikk 5j57 6ag9 amrn atoa d758 hay7 jii5 mi3d n16c nime o1ge okg0 pa1u qoc2 tmth v3pm zg1y
    fail: moves-down-in-the-same-column
    differs: wrap-pending/n=0 wrap-pending/n=1 wrap-pending/n=absent wrap-pending/n=last wrap-pending/n=past wrap-pending/usual
    blocked: 0ccj 27fu 4oxk 4r87 4y47 6u62 8c7w 8p78 9atm b3hv bj2k bwg9 c23f c32w e4dn efmd fgfk g3hg g5v2 gg4f h7gm h8yo idx6 ijgj knpo kxvf l7ho l8q8 lqqu noze oamz pu8w ql4d roeb rp92 si0q t2k7 tj06 tt0s tzqn v259 wfdq xa90 xch9 xirm y5vg yirf z1la z3ja
  VT:
    pass: dydw knuk
    differs: wrap-pending
    blocked: 164z ws7c
  VT125.WAVEFORM:
    pass: truk
  VT52.ANSI:
    blocked: h3iq ugqm urk6
  VT52.ASCII:
    blocked: emxv
  VT52.CUB:
    blocked: 02zs 164z akah dydw h3tk kbjk mmdz nsqy zrpi
  VT52.CUD:
    blocked: 02zs 164z 8sby a1tv akah dydw kbjk nsqy zrpi
  VT52.CUF:
    blocked: 02zs 164z akah dydw kbjk ms8n nsqy zrpi
  VT52.CUP:
    blocked: 0cwd 4kd6 jnhm jybb u6ft wy2v
  VT52.CUU:
    blocked: 02zs 164z akah dydw kbjk nsqy pex6 w96z zrpi
  VT52.ED:
    blocked: 02zs 164z akah dydw kbjk nsqy qyqe zrpi
  VT52.EL:
    blocked: 02zs 164z 2oif akah dydw kbjk nsqy zrpi
  VT52.GRAPHICS:
    blocked: 7omv lg8y mgfo
  VT52.HOME:
    blocked: 02zs 164z 1n28 akah dydw kbjk nsqy zrpi
  VT52.IDENTIFY:
    blocked: 5s4a
  VT52.KEYPAD:
    pass: vuzg
    blocked: d96a vodk
  VT52.NUMERIC:
    pass: vuzg
    blocked: d96a vodk
  VT52.RI:
    blocked: 02zs 164z akah dydw kbjk kfbm nsqy pex6 zrpi
  VTS:
    pass: d96a
  XTCHECKSUM:
    pass: d96a
    blocked: 0zm3 3x1v 6jts 6l7m 6xoq bbhu dj7z f8oz fs68 gxv0 hf00 hlfb lxnq uq0q vqai wr4e ys82 zfgx
  XTFMTKEYS:
    fail: is-not-taken-for-hvp
    differs: puts-the-code-first
  XTGETTCAP:
    unsupported: 1e1g 2ew6 6005 6dgn 6qf0 a6jh f0fs fdke jjy3 ond8 vpq5
  XTGETTCAP.EXTENSIONS:
    unsupported: 1e1g 6y6l 8itu 8u7v a6jh hi1e lb23 vpq5 wztu zg88
  XTGETXRES:
    unsupported: 6005 i4z6 wox4
  XTHIMOUSE:
    differs: does-not-scroll
    skipped: wkaf
  XTMODKEYS:
    pass: 8r8d
    blocked: u45o
    unobservable: czy0 eg11 o2jj yls3
  XTMODKEYS.DISABLE:
    pass: 3qe3
    blocked: vpqs
    unobservable: ebgn
  XTMODKEYS.MASK:
    pass: 8r8d
    unsupported: 6gb9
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
    blocked: j7tq vaw7 xaan
  XTPUSHSGR:
    pass: 0n12 d578
    blocked: 0n9c 5jdb 99kp b88z lnnr q0ai v2cd vlom xddq
    unobservable: 63jz
  XTPUSHSGR.ALIAS:
    blocked: b88z vlom
  XTQFMTKEYS:
    blocked: cvro
  XTQMODKEYS:
    unsupported: 1e1g 8r8d a6jh cvro fp4n na19 w4m4
  XTREPORTCOLORS:
    unsupported: 39q4 aust
  XTREPORTSGR:
    unsupported: 2epv 2lgn 36py 3ojn 3x1v 6ojv 73xs 7rt5 9bho ba0i bbhu bh4z ctl6 e2dj eqdg esmf gt62 h52f hrdl ilho iwya k5n4 lkpm nv5f nwcr oqrb polp q2m4 q8vu sgnj sjh0 xqfa
  XTRESTORE:
    blocked: 278f e1f5 e4ui o2hd pqqv sc87 tw0y w65a
    unobservable: 2c79 4h3o 7dmh ass0 steh
  XTRMTITLE:
    differs: leaves-the-screen-and-the-cursor-alone
    unobservable: 290t a344 pdez
  XTSAVE:
    pass: 3qe3
    blocked: 1s3z sso9 z4d5
  XTSETTCAP:
    pass: 347x
  XTSHIFTESCAPE:
    pass: 3qe3
    blocked: 1s3z
    unobservable: hl4d wj45
  XTSMGRAPHICS:
    pass: a1tv d8gs kops yxg2
    differs: reports-a-bad-action reports-a-bad-item
  XTSMGRAPHICS.SET:
    unsupported: 1xbo 20wg du9t
  XTSMPOINTER:
    pass: 3qe3
    unobservable: 586p 657k
  XTSMTITLE:
    blocked: s24n
    unobservable: 28ck 7qf8 9eq8 hkhm nrqe
  XTTITLEPOS:
    unsupported: 39q4 o9o5
  XTVERSION:
    pass: nuzq rh0u
    differs: does-not-answer-another-request
  XTWINOPS.1:
    pass: 7qf8
    unobservable: yxay
  XTWINOPS.10:
    pass: k9ri
    unobservable: 45sn
  XTWINOPS.11:
    unsupported: 27ei
  XTWINOPS.13:
    unsupported: 74cq
  XTWINOPS.13.2:
    unsupported: 74cq
  XTWINOPS.14:
    pass: k2gm
  XTWINOPS.14.2:
    pass: k2gm
  XTWINOPS.15:
    unsupported: k2gm
  XTWINOPS.16:
    pass: k2gm
  XTWINOPS.18:
    pass: 1e1g 77xh 7qf8 a6jh
    blocked: h9wo j54i nkay y93b
  XTWINOPS.19:
    unsupported: xbp5
  XTWINOPS.2:
    pass: 7qf8
    unobservable: 7tqs
  XTWINOPS.20:
    unsupported: js3d pt5r
  XTWINOPS.21:
    unsupported: js3d pt5r
  XTWINOPS.22:
    pass: 7qf8
    unobservable: 41yw 7zkg ad07 ep9v sf57
  XTWINOPS.22.SLOT:
    pass: 3qe3
    unobservable: pk2u
  XTWINOPS.23:
    unobservable: 3agh 3ybc 6ty4 7qf8 94wj foo1 xm4a zl70
  XTWINOPS.23.SLOT:
    unobservable: enq5
  XTWINOPS.3:
    pass: 7qf8
    blocked: 9e0e ovdt
    unobservable: 7wyf 9csd
  XTWINOPS.4:
    unsupported: dc34 sm9w t25l
  XTWINOPS.5:
    pass: 7qf8
  XTWINOPS.6:
    pass: 7qf8
  XTWINOPS.7:
    pass: 7qf8
  XTWINOPS.8:
    unsupported: 3we4 70st 7mj0 9mfc 9to4 apgh d758 kk5y oo9v rn03 vd7b w0ut
    blocked: 134q 15fq 2ad5 5doy bwk6 e4dn ftf0 lzi6 mvf6 qcjs tnmt ul2m y5vg
  XTWINOPS.9:
    pass: uijx
    unobservable: anh5
  ZDM:
    pass: d96a
...
